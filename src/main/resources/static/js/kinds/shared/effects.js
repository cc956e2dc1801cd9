// Shows and asks for `effects`: the curves by which the crowd changes what each action is worth.
import {curveAt, curveInWords} from '../../curves.js';
import {number} from '../../words.js';
import {listedOptions} from './options.js';
import {overrides} from './overrides.js';
import {own} from '../../own.js';
import {shortTable, withUnit} from './tables.js';

/** @param variable gives the words for a coordinate of the aggregator, from its name */
export function effectsTable(game, actions, variable) {
  const effectOf = action => Object.entries(own(game.effects, action) ?? {}).map(([name, curve]) => curveInWords(curve, variable(name)));
  return shortTable(['Action', withUnit('The crowd\'s effect', game)], actions.map(({name}) => [name, effectOf(name).join('; ') || 'none']));
}

/**
 * Asks for a player's own effects, if the limits allow them.
 *
 * @param coordinates the names that an action's effects are keyed by
 */
export function effectsQuestion(game, actions, coordinates) {
  if (game.limits?.slope == null) {
    return null;
  }
  const note = `Give the change in ${game.unit ?? 'value'} as each figure goes from 0 to 1; a loss is negative. `
    + `An action's changes may add up to ${number(game.limits.slope)} in size. Leave a box empty to keep the usual effect.`;
  return overrides('effects', 'The crowd affects me differently', note, actions, coordinates, {
    range: [-game.limits.slope, game.limits.slope],
    usual: action => own(game.effects, action),
    hint: curve => typeof curve === 'number' ? number(curve) : curveInWords(curve, 'it'),
  });
}

/**
 * Each action's worth to a player, with her own effects or the game's at the billboard's figures.
 *
 * @param influenceOf gives what her playing an action adds to a coordinate, before that is divided by the seats
 */
export function effectOptions(game, actions, type, {aggregator}, {action: hers, counted, seats}, influenceOf) {
  return listedOptions(actions, type, ({name}) => {
    const effects = aggregator ? own(type.effects, name) ?? own(game.effects, name) ?? {} : {};
    const costWith = others => -Object.entries(effects).reduce((sum, [coordinate, curve]) =>
      sum + curveAt(curve, others(coordinate) + influenceOf(name, coordinate) / seats), 0);
    return {crowding: costWith(coordinate => aggregator[coordinate] - (counted ? influenceOf(hers, coordinate) / seats : 0)), alone: costWith(() => 0)};
  });
}
