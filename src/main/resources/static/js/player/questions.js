// A form made from the game. Each question is {element, read}, and read returns its part of the type.
import {h} from '../dom.js';
import {actionsOf, aggregatorsOf, curveInWords, own} from '../game.js';
import {number} from '../words.js';
import {choices} from './choices.js';
import {group, numberInput} from './controls.js';

const MOST_PAIRS = 200;

/** @param earlier the type that she last sent, or an empty one */
export function questionsFor(game, earlier) {
  const limits = game.limits ?? {};
  const questions = game.kind === 'market'
    ? [beliefs(game, earlier), folded('Rule out trades, or add what they are worth to you', choices(game, earlier))]
    : [
      choices(game, earlier),
      trait('weight', 'How much load do you add?', 'It multiplies what your choice uses.', limits, earlier),
      trait('sensitivity', 'How much do costs matter to you?', 'It multiplies what your choice costs.', limits, earlier),
      limits.slope != null && effects(game, earlier),
      limits.influence && influence(game, earlier),
    ].filter(Boolean);
  return {
    elements: questions.map(question => question.element),
    read: () => Object.assign({}, ...questions.map(question => question.read())),
  };
}

function folded(summary, {element, read}, open = false) {
  const details = h('details', {open}, h('summary', {}, summary), element);
  // A browser cannot point at an invalid field that is folded away.
  details.addEventListener('invalid', () => details.open = true, true);
  return {element: details, read};
}

function trait(name, question, note, limits, earlier) {
  if (!limits[name]) {
    return null;
  }
  const [low, high] = limits[name];
  if (low === high) {
    return {element: null, read: () => ({[name]: low})};
  }
  const input = numberInput({name, min: low, max: high, required: true, value: earlier[name] ?? Math.min(high, Math.max(low, 1))});
  return {
    element: h('label', {}, question, input, h('small', {}, `Your ${name}, from ${number(low)} to ${number(high)}. ${note}`)),
    read: () => ({[name]: input.valueAsNumber}),
  };
}

function beliefs(game, earlier) {
  const rows = game.securities.map((security, index) => {
    const value = Number((100 * (own(earlier.beliefs, security) ?? 0.5)).toPrecision(12));
    const input = numberInput({id: `belief-${index}`, min: 0, max: 100, required: true, value, oninput: () => slider.value = input.value});
    const slider = h('input', {type: 'range', min: 0, max: 100, value, tabindex: -1, 'aria-hidden': 'true', oninput: () => input.value = slider.value});
    return {security, input, element: h('div', {class: 'belief'}, h('label', {for: input.id}, security), slider, input, '%')};
  });
  return {
    element: group('How likely is each event?', 'A security pays 1 if its event happens.', rows.map(row => row.element)),
    read: () => ({beliefs: Object.fromEntries(rows.map(({security, input}) => [security, input.valueAsNumber / 100]))}),
  };
}

function effects(game, earlier) {
  const note = `Give the change in ${game.unit ?? 'value'} as each figure goes from 0 to 1; a loss is negative. `
    + `An action's changes may add up to ${number(game.limits.slope)} in size. Leave a box empty to keep the usual effect.`;
  return pairs('effects', 'The crowd affects me differently', note, game, aggregatorsOf(game), earlier, {
    range: [-game.limits.slope, game.limits.slope],
    usual: action => own(game.effects, action),
    hint: curve => typeof curve === 'number' ? number(curve) : curveInWords(curve, 'it'),
  });
}

function influence(game, earlier) {
  const [low, high] = game.limits.influence;
  const note = `Give what each action of yours adds, from ${number(low)} to ${number(high)}. Leave a box empty to keep the usual amount.`;
  return pairs('influence', 'I affect the crowd differently', note, game, game.dimensions, earlier, {
    range: [low, high],
    usual: action => game.actions.find(({name}) => name === action).influence,
    hint: number,
  });
}

/** A box for each action and coordinate. A type replaces a whole action, so the empty boxes of one are filled from the game. */
function pairs(field, summary, note, game, coordinates, earlier, {range, usual, hint}) {
  const actions = actionsOf(game).map(action => action.name);
  if (actions.length * coordinates.length > MOST_PAIRS) {
    return {element: null, read: () => earlier[field] ? {[field]: earlier[field]} : {}};
  }
  const boxes = actions.flatMap(action => coordinates.map(coordinate => {
    const sent = own(own(earlier[field], action), coordinate);
    const standard = own(usual(action), coordinate) ?? 0;
    const input = numberInput({name: `${field}.${action}.${coordinate}`, min: range[0], max: range[1], placeholder: hint(standard),
      value: typeof sent === 'number' ? sent : null});
    return {action, coordinate, standard, input};
  }));
  function read() {
    const changed = actions.filter(action => boxes.some(box => box.action === action && box.input.value !== ''));
    const of = action => Object.fromEntries(boxes.filter(box => box.action === action)
      .map(({coordinate, standard, input}) => [coordinate, input.value === '' ? standard : input.valueAsNumber]));
    return changed.length ? {[field]: Object.fromEntries(changed.map(action => [action, of(action)]))} : {};
  }
  const element = [h('p', {class: 'muted'}, note),
    h('div', {class: 'pairs'}, boxes.map(({action, coordinate, input}) => h('label', {}, `${action}: ${coordinate}`, input)))];
  return folded(summary, {element, read}, Boolean(earlier[field]));
}
