// Asks what a list of actions is worth to a player, in the style that the session's form names.
import {choices} from './choices.js';
import {favourite} from './favourite.js';
import {randomChoices} from './random.js';
import {timeWindow} from './window.js';

const STYLES = {favourite, window: timeWindow};

/** @returns {import('../../survey.js').Part} */
export function preferences(game, form, actions) {
  const each = choices(game, form, actions);
  const style = STYLES[form.style];
  const listed = type => Object.entries(each.answersOf(type)).map(([id, answer]) => [each.fields.find(field => field.id === id).label, String(answer ?? 'I cannot')]);
  return style ? {...style(game, form, actions), said: listed} : each;
}

/**
 * Starts a made-up crowd. Each call of the function that it returns draws the `values` and `allowed` of one type.
 *
 * @param typicalCost the size of the values, in a game that does not limit them
 */
export function randomPreferences(game, form, actions, typicalCost) {
  const part = STYLES[form.style]?.(game, form, actions);
  if (!part) {
    return randomChoices(game, actions, typicalCost);
  }
  const draw = part.randomAnswers(typicalCost);
  return () => part.typeOf(draw());
}
