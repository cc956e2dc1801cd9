// The question in which a player replaces the game's numbers with her own, in a box for each action and coordinate.
import {h} from '../../dom.js';
import {extraPart, folded, numberInput} from './controls.js';
import {own} from '../../own.js';

const MOST_PAIRS = 200;

/**
 * Asks for one field of a type. Empty boxes of a changed action are filled from the game, because a type replaces a whole action.
 * With too many boxes it asks nothing, and keeps what she sent earlier.
 *
 * @param boxes their `range`; `usual`, which gives the game's entries for an action's name, by coordinate; and `hint`, which puts one in words
 * @returns {import('../../survey.js').Part}
 */
export function overrides(field, summary, note, actions, coordinates, boxes) {
  const said = type => Object.entries(type[field] ?? {}).flatMap(([action, entries]) =>
    Object.entries(entries).map(([coordinate, entry]) => [`Your ${field}, ${action}: ${coordinate}`, boxes.hint(entry)]));
  return extraPart(earlier => ask(field, summary, note, actions, coordinates, earlier, boxes), said);
}

function ask(field, summary, note, actions, coordinates, earlier, {range, usual, hint}) {
  const names = actions.map(action => action.name);
  if (names.length * coordinates.length > MOST_PAIRS) {
    return {element: null, read: () => earlier[field] ? {[field]: earlier[field]} : {}};
  }
  const boxes = names.flatMap(action => coordinates.map(coordinate => {
    const sent = own(own(earlier[field], action), coordinate);
    const standard = own(usual(action), coordinate) ?? 0;
    const input = numberInput({name: `${field}.${action}.${coordinate}`, min: range[0], max: range[1], placeholder: hint(standard),
      value: typeof sent === 'number' ? sent : null});
    return {action, coordinate, standard, input};
  }));
  function read() {
    const changed = names.filter(action => boxes.some(box => box.action === action && box.input.value !== ''));
    const of = action => Object.fromEntries(boxes.filter(box => box.action === action)
      .map(({coordinate, standard, input}) => [coordinate, input.value === '' ? standard : input.valueAsNumber]));
    return changed.length ? {[field]: Object.fromEntries(changed.map(action => [action, of(action)]))} : {};
  }
  const element = [h('p', {class: 'muted'}, note),
    h('div', {class: 'pairs'}, boxes.map(({action, coordinate, input}) => h('label', {}, `${action}: ${coordinate}`, input)))];
  return folded(summary, {element, read}, Boolean(earlier[field]));
}
