// Turns a form's export into a batch in the game's own columns, given which column answers each field.
import {some} from '../../words.js';
import {answerReader, decimalMarkOf, numbersIn} from './answers.js';
import {csvOf} from './file.js';

/** The meaning of an answer whose rows take no seats. */
export const LEAVE_OUT = Symbol('leave out');

/**
 * @param columns a Map from `ref`, `count` and each field's id to its column. A field with none is empty in every row.
 * @param meanings a Map from an unclear answer's key to the answer that it stands for, or to LEAVE_OUT
 * @param people {seated, lastOnly, newOnly}: the names that have seats, and whether to leave out earlier answers and those people
 * @returns `unclear`, the answers that need a meaning, each {key, field, text, rows, noColumn}; `faults`, the rows that
 *   contradict themselves; `waiting`, whether some row still lacks a meaning; the names that are `repeated` or already `seated`;
 *   and the `csv`, `names`, `players` and `warnings` of the rows that are kept
 */
export function convert({header, rows, firstRow}, survey, columns, meanings, people) {
  const {fields} = survey;
  const cellOf = (row, id) => row[columns.get(id)] ?? '';
  const negated = costsAreNegative(rows, fields, cellOf);
  const decimalMark = decimalMarkOf(fields.filter(field => !field.options).flatMap(({id}) => rows.map(row => cellOf(row, id))));
  const readers = fields.map(field => answerReader(field, {negated: negated && field.isCost, decimalMark}));
  const unclear = new Map();
  const [faults, leftOut] = [[], []];
  let waiting = false;

  function answerOf(field, index, row, rowNumber) {
    const text = cellOf(row, field.id);
    const read = readers[index](text);
    if (read !== undefined) {
      return read;
    }
    const noColumn = !columns.has(field.id);
    const key = JSON.stringify(noColumn ? [field.id] : [field.question, text]);
    if (!unclear.has(key)) {
      unclear.set(key, {key, field, text, noColumn, rows: new Set()});
    }
    unclear.get(key).rows.add(rowNumber);
    return meanings.get(key);
  }

  const answered = rows.map((row, index) => {
    const rowNumber = firstRow + index;
    if (!fields.some(({id}) => cellOf(row, id))) {
      leftOut.push(...row.some(Boolean) ? [rowNumber] : []);
      return null;
    }
    const answers = fields.map((field, i) => answerOf(field, i, row, rowNumber));
    if (answers.includes(LEAVE_OUT) || answers.includes(undefined)) {
      leftOut.push(rowNumber);
      waiting ||= !answers.includes(LEAVE_OUT);
      return null;
    }
    try {
      if (row.slice(header.length).some(Boolean)) {
        throw new Error('It has more cells than the header, so they may be in the wrong columns.');
      }
      const type = survey.typeOf(Object.fromEntries(fields.map(({id}, i) => [id, answers[i]])));
      return new Map([['ref', cellOf(row, 'ref')], ['count', cellOf(row, 'count')], ...cellsOf(type)]);
    } catch (fault) {
      faults.push(`Row ${rowNumber}: ${fault.message}`);
      leftOut.push(rowNumber);
      return null;
    }
  });

  // A row that is left out still has its name, since it may withdraw that person's earlier answer.
  const names = rows.map(row => cellOf(row, 'ref').toLowerCase());
  const {lines, ...found} = oneEach(answered, names, people);
  const warnings = [
    leftOut.length > 0 && `${leftOut.length === 1 ? 'This row is' : 'These rows are'} left out: ${some(leftOut, 10)}.`,
    negated && 'The costs are written as negative numbers, and are read by their size.',
    fields.some(({id, unit}) => unit === '%' && rows.every(row => numbersIn(cellOf(row, id), unit).every(x => x <= 1)))
      && 'A column of chances has none above 1. They are read as per cent, so 0.5 is not a half.',
  ].filter(Boolean);
  return {unclear: [...unclear.values()], faults, waiting, warnings, ...found, players: lines.filter(Boolean).length,
    names: names.filter((name, row) => name && lines[row]), csv: () => batchOf(lines, firstRow)};
}

/** The game's own files hold a cost as a negative value. */
function costsAreNegative(rows, fields, cellOf) {
  const costs = fields.filter(field => field.isCost).flatMap(({id, unit}) => rows.flatMap(row => numbersIn(cellOf(row, id), unit)));
  return costs.some(cost => cost < 0) && costs.every(cost => cost <= 0);
}

/** A form keeps every submission, and each export has all the earlier ones. So one person can be in several rows and files. */
function oneEach(answered, names, {seated, lastOnly, newOnly}) {
  const lastRow = new Map(names.map((name, row) => [name, row]));
  const isOutdated = (name, row) => name && lastRow.get(name) > row;
  return {
    lines: answered.map((line, row) => lastOnly && isOutdated(names[row], row) || newOnly && seated.has(names[row]) ? null : line),
    repeated: [...new Set(names.filter(isOutdated))],
    seated: [...new Set(names.filter(name => seated.has(name)))],
  };
}

/** A type as pairs of a column's name and its cell. */
function cellsOf(type) {
  // A number with three decimals gets a fourth, so that the server cannot take its point for a thousands mark.
  const text = value => typeof value === 'number' ? String(value).replace(/\.\d{3}$/, '$&0') : value;
  return Object.entries(type).flatMap(([field, value]) => {
    if (Array.isArray(value)) {
      return [[field, value.join('|')]];
    }
    return typeof value === 'object' ? Object.entries(value).map(([name, each]) => [`${field}.${name}`, text(each)]) : [[field, text(value)]];
  });
}

/** Each row keeps the number that it has in the organiser's file, so that the server's errors and warnings point to it. */
function batchOf(lines, firstRow) {
  const header = [...new Set(lines.flatMap(line => [...line?.keys() ?? []]))];
  const all = [...Array(firstRow - 2).fill(null), ...lines];
  return csvOf([header, ...all.map(line => header.map(name => line?.get(name) ?? ''))]);
}
