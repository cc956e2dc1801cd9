// What the favourite and the window questions share: a game's actions as a grid, and values as bother.
import {sameJson, tidy} from '../../json.js';
import {own} from '../../own.js';
import {amount} from '../../words.js';

/** The form's axes with only the options at which an action can start. The actions are their product, the last axis fastest. */
export function axesOf({axes, span}) {
  return axes.map((axis, i) => i === axes.length - 1 ? {...axis, options: axis.options.slice(0, axis.options.length - (span ?? 1) + 1)} : axis);
}

/** Turns bother, which is 0 for a player's best choice, into values within the game's limits and back. */
export function botherScale(game) {
  const [low, top] = game.limits?.value ?? [-Infinity, 0];
  const most = top - low;
  return {
    most: Number.isFinite(most) ? most : undefined,
    /** A bother that matters to nobody, but that rounding does not lose. */
    slightest: 1e-9 * Math.max(1, Math.abs(top)),
    valueOf: bother => Math.max(low, Math.min(top, tidy(top - bother))),
    botherOf: (type, action) => tidy(top - (own(type.values, action) ?? 0)),
    inWords: bother => bother > most ? `${amount(most, game)}, which is the most that counts here` : amount(bother, game),
  };
}

/** The answers if they give the type's `values` and `allowed`, and otherwise null: a type sent through the API can have any shape. */
export function ifTheyGive(type, answers, typeOf) {
  try {
    const {values, allowed} = typeOf(answers);
    return sameJson({values, allowed}, {values: type.values, allowed: type.allowed}) ? answers : null;
  } catch {
    return null;
  }
}
