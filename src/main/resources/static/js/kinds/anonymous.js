// Anonymous games: what an action is worth depends on the share of seats on each action.
import {barChart} from '../figures.js';
import {percent} from '../words.js';
import {choices} from './shared/choices.js';
import {effectsQuestion, effectsTable} from './shared/effects.js';
import {randomChoices} from './shared/random.js';

/** @type {import('./kind.js').Kind} */
export default {
  label: () => 'anonymous',

  rules: game => effectsTable(game, actionsOf(game), name => `share on ${name}`),

  questions(game, earlier) {
    const actions = actionsOf(game);
    return [choices(game, actions, earlier), effectsQuestion(game, actions, game.actions, earlier)];
  },

  suggestion: (game, {action}) => action,

  charts: (game, {bars, noise}) => barChart('Share of seats on each action', noise,
    bars.map(bar => ({...bar, low: share(bar.low), high: share(bar.high), value: share(bar.value)})), {format: percent, span: [0, 1]}),

  randomTypes(game, plan) {
    const actions = actionsOf(game);
    return () => randomChoices(game, actions, plan);
  },
};

function actionsOf(game) {
  return game.actions.map(name => ({name, note: ''}));
}

/** Clips a figure to [0, 1], since noise can push a share outside it. */
const share = x => Math.min(1, Math.max(0, x));
