// Tables for the organiser's view of the rules.
import {table} from '../../dom.js';
import {number} from '../../words.js';

const MOST_ROWS = 5;

/** A table of two columns. A long one shows its first rows and counts the rest. */
export function shortTable(headings, rows) {
  return table(headings, rows.length > MOST_ROWS ? [...rows.slice(0, 3), [`${number(rows.length - 3)} more`, '']] : rows);
}

export const withUnit = (heading, game) => game.unit ? `${heading} (${game.unit})` : heading;
