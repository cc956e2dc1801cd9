// Anonymous games: what an action is worth depends on the share of seats on each action.
import {barChart} from '../figures.js';
import {percent} from '../words.js';
import {effectOptions, effectsQuestion, effectsTable} from './shared/effects.js';
import {preferences, randomPreferences} from './shared/preferences.js';
import {stakesOf} from './shared/random.js';

/** @type {import('./kind.js').Kind} */
export default {
  rules: game => effectsTable(game, actionsOf(game), name => `share on ${name}`),

  survey(game, form) {
    const actions = actionsOf(game);
    return [preferences(game, form, actions), effectsQuestion(game, actions, game.actions)];
  },

  suggestion: (game, {action}) => action,

  options: (game, type, billboard, hers) => effectOptions(game, actionsOf(game), type, billboard, hers, (action, coordinate) => Number(action === coordinate)),

  charts: (game, {bars, noise}) => barChart('Share of seats on each action', noise,
    bars.map(bar => ({...bar, low: share(bar.low), high: share(bar.high), value: share(bar.value)})), {format: percent, axisEnd: 1}),

  randomTypes: (game, form, plan) => randomPreferences(game, form, actionsOf(game), stakesOf(plan)),
};

function actionsOf(game) {
  return game.actions.map(name => ({name, note: ''}));
}

/** Clips a figure to [0, 1], since noise can push a share outside it. */
const share = x => Math.min(1, Math.max(0, x));
