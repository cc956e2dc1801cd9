// What the pages need to know of each kind of game.
import {number, some} from './words.js';

const POSITIONS = ['sell', 'hold', 'buy'];

/** Looks a user's name up in an object without finding "constructor" and its like. */
export const own = (object, name) => object && Object.hasOwn(object, name) ? object[name] : undefined;

/** Each action's name, with a few words on what it does. */
export function actionsOf(game) {
  switch (game.kind) {
    case 'market':
      return portfolios(game.securities);
    case 'anonymous':
      return game.actions.map(name => ({name, note: ''}));
    case 'congestion':
      return game.actions.map(({name, uses}) => ({name, note: touching('uses', uses)}));
    default:
      return game.actions.map(({name, influence}) => ({name, note: touching('adds to', influence)}));
  }
}

/** The names that effects are keyed by. */
export function aggregatorsOf(game) {
  return game.summary ? ['summary'] : game.dimensions ?? game.actions;
}

export function priceAt(imbalance, game) {
  const x = imbalance / game.liquidity;
  return game.pricing === 'exponential' ? 1 / (1 + Math.exp(-4 * x)) : Math.min(1, Math.max(0, x + 0.5));
}

export function curveInWords(curve, variable) {
  if (typeof curve === 'number' || curve.kind === 'linear') {
    const slope = `${number(curve.slope ?? curve)} × ${variable}`;
    return curve.intercept ? `${number(curve.intercept)} + ${slope}` : slope;
  }
  if (curve.kind === 'bpr') {
    return `${number(curve.free)} when empty, rising near ${variable} ${number(curve.capacity)}`;
  }
  const [first, last] = [curve.points[0], curve.points.at(-1)];
  return `from ${number(first[1])} at ${variable} ${number(first[0])} to ${number(last[1])} at ${number(last[0])}`;
}

function touching(verb, amounts) {
  const names = Object.keys(amounts ?? {});
  return names.length ? `${verb} ${some(names)}` : '';
}

function portfolios(securities) {
  return securities
    .reduce((held, security) => held.flatMap(start => POSITIONS.map(position => [...start, [position, security]])), [[]])
    .map(held => ({name: held.map(([position]) => position).join('-'), note: held.map(pair => pair.join(' ')).join(', ')}));
}
