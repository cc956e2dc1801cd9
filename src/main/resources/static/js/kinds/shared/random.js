// Random draws for the types of made-up players.
import {plausibleStakes} from '../../stakes.js';

const MOST_OPTIONS = 12;

/**
 * Starts a crowd that likes some actions more than others, since one that spreads out by itself needs no advice.
 * Each call of the function that it returns draws one type's `values`. Where the list is long, it also draws a few as `allowed`.
 */
export function randomChoices(game, actions, typicalCost) {
  const names = actions.map(action => action.name);
  const [low, high] = game.limits?.value ?? [0, typicalCost];
  const appeal = new Map(names.map((name, index) => [name, 0.3 * (high - low) * (1 - index / names.length)]));
  const anyName = () => names[Math.floor(Math.random() * names.length)];
  return () => {
    const allowed = names.length > MOST_OPTIONS ? [...new Set(Array.from({length: MOST_OPTIONS}, anyName))] : null;
    const value = name => Math.min(high, appeal.get(name) + around([low, low + 0.7 * (high - low)]));
    return {...allowed && {allowed}, values: drawEach(allowed ?? names, value)};
  };
}

/** A function that draws a favourite. Options in an order are most popular a little before the middle, and others at the start. */
export function popular(options, ordered) {
  const share = ordered ? () => ((Math.random() + Math.random() + Math.random()) / 3) ** 1.25 : () => Math.random() ** 2;
  return () => options[Math.floor(share() * options.length)];
}

/** An object with one draw for each name. */
export const drawEach = (names, draw) => Object.fromEntries(names.map(name => [name, draw(name)]));

/** A number in the range, most likely near its middle. */
export function around([low, high]) {
  return Math.min(high, low + (high - low) * (Math.random() + Math.random()) / 2);
}

/** The size of made-up values in a game that gives no better hint. */
export const stakesOf = plan => Math.min(plausibleStakes(plan), 1e9) || 1;
