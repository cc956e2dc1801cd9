// Guesses which column of a file answers each field, and tells a file in the game's own columns from a form's export.
import {answerReader, simplified} from './answers.js';

const SAMPLED_ROWS = 200;
const LEAST_SCORE = 0.3;
const OWN_COLUMN = /^(#|(values|beliefs|effects|influence)\.|(ref|count|opt.?out|allowed|weight|sensitivity|origin|destination)$)/i;

/** Whether every column is one that the server reads as it stands. */
export function hasOwnColumns({header}, fields) {
  const bare = new Set(fields.filter(field => field.id !== field.question).map(field => simplified(field.label)));
  return header.filter(Boolean).every(name => OWN_COLUMN.test(name) || bare.has(simplified(name)));
}

/** The labels in a file in the game's own columns, in lower case. */
export function namesIn({header, rows}) {
  const column = header.findIndex(name => simplified(name) === 'ref');
  return rows.map(row => row[column]?.toLowerCase()).filter(Boolean);
}

/** How many rows of a file in the game's own columns give no value for a choice, and do not say which choices are open. */
export function rowsWithEmptyValues({header, rows}, fields) {
  const named = pattern => header.flatMap((name, column) => pattern.test(name) ? [column] : []);
  const listed = fields.filter(field => field.canRuleOut);
  const valueColumns = listed.length > 0
    ? listed.map(({id, label}) => header.findIndex(name => [id, label].map(simplified).includes(simplified(name))))
    : named(/^values\./i);
  const excusing = named(/^(allowed|opt.?out)$/i);
  return rows.filter(row => row.some(Boolean) && !excusing.some(column => row[column]) && valueColumns.some(column => !row[column])).length;
}

/** A Map from `ref`, `count` and each field's id to the index of its likeliest column. Those with none are left out. */
export function guessColumns({header, rows}, fields) {
  const names = header.map(simplified);
  const sample = rows.filter(row => row.some(Boolean)).slice(0, SAMPLED_ROWS);
  const candidates = fields.flatMap(field => {
    const read = answerReader(field);
    return names.map((name, column) => {
      const readable = sample.filter(row => read(row[column] ?? '') !== undefined).length / Math.max(1, sample.length);
      return {id: field.id, column, score: scoreOf(field, name, readable)};
    });
  });
  const columns = new Map();
  const isFree = column => ![...columns.values()].includes(column);
  for (const {id, column} of candidates.filter(({score}) => score >= LEAST_SCORE).sort((a, b) => b.score - a.score)) {
    if (!columns.has(id) && isFree(column)) {
      columns.set(id, column);
    }
  }
  for (const [id, pattern] of [['ref', /^ref$|\b(e ?mail|name|username)\b/], ['count', /^count$/]]) {
    const column = names.findIndex((name, index) => pattern.test(name) && isFree(index));
    if (column >= 0) {
      columns.set(id, column);
    }
  }
  return columns;
}

/** @param readable the share of the column's cells that are answers to the field */
function scoreOf({id, question, label, unit, options}, name, readable) {
  const wanted = simplified(label);
  if (name === wanted || name === simplified(id)) {
    return 5;
  }
  if (wanted && ` ${name} `.includes(` ${wanted} `)) {
    // The longest name wins, so that "night train" takes its column before "train" can.
    return 2 + wanted.length / name.length + readable;
  }
  if (id !== question) {
    return 0;
  }
  // The first four letters of a word stand for it, so that "arrive" finds "arrival".
  const stems = text => new Set(text.split(' ').filter(word => word.length > 1).map(word => word.slice(0, 4)));
  const ours = stems(`${wanted} ${simplified(id)} ${simplified(unit ?? '')}`);
  const theirs = [...stems(name)];
  const shared = theirs.filter(stem => ours.has(stem)).length / Math.max(1, theirs.length);
  // A heading in nearly the same words is enough, since its cells may be words such as "A lot" that she has yet to explain.
  return shared * (1 + readable) / 2 + readable * (options ? 0.5 : 0.1);
}
