// Aggregative games: what an action is worth depends on the crowd's mean influence in each dimension, or on a summary of those.
import {barChart} from '../figures.js';
import {own} from '../own.js';
import {number} from '../words.js';
import {actionNote} from './shared/action-note.js';
import {effectOptions, effectsQuestion, effectsTable} from './shared/effects.js';
import {overrides} from './shared/overrides.js';
import {preferences, randomPreferences} from './shared/preferences.js';
import {stakesOf} from './shared/random.js';

/** @type {import('./kind.js').Kind} */
export default {
  rules: game => effectsTable(game, actionsOf(game), name => name),

  survey(game, form) {
    const actions = actionsOf(game);
    return [
      preferences(game, form, actions),
      effectsQuestion(game, actions, game.summary ? ['summary'] : game.dimensions),
      game.limits?.influence && influenceQuestion(game, actions),
    ];
  },

  suggestion: (game, {action}) => action,

  // A billboard has a summary without the means behind it, so her own small effect on that is left out.
  options: (game, type, billboard, hers) => effectOptions(game, actionsOf(game), type, billboard, hers, (action, dimension) =>
    game.summary ? 0 : own(own(type.influence, action) ?? game.actions.find(({name}) => name === action).influence, dimension) ?? 0),

  charts: (game, {bars, noise}) =>
    barChart(game.summary ? `The ${game.summary === 'max' ? 'largest' : 'norm'} of the mean influences` : 'Mean influence of a seat', noise, bars,
      {signed: hasNegativeInfluence(game)}),

  randomTypes: (game, form, plan) => randomPreferences(game, form, actionsOf(game), stakesOf(plan)),
};

function actionsOf(game) {
  return game.actions.map(({name, influence}) => ({name, note: actionNote('adds to', influence)}));
}

const hasNegativeInfluence = ({actions, limits}) =>
  limits?.influence?.[0] < 0 || actions.some(({influence}) => Object.values(influence ?? {}).some(amount => amount < 0));

function influenceQuestion(game, actions) {
  const [low, high] = game.limits.influence;
  const note = `Give what each action of yours adds, from ${number(low)} to ${number(high)}. Leave a box empty to keep the usual amount.`;
  return overrides('influence', 'I affect the crowd differently', note, actions, game.dimensions, {
    range: [low, high],
    usual: action => game.actions.find(({name}) => name === action).influence,
    hint: number,
  });
}
