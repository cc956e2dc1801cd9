// Aggregative games: what an action is worth depends on the crowd's mean influence in each dimension, or on a summary of those.
import {barChart} from '../figures.js';
import {number} from '../words.js';
import {actionNote} from './shared/action-note.js';
import {choices} from './shared/choices.js';
import {effectsQuestion, effectsTable} from './shared/effects.js';
import {overrides} from './shared/overrides.js';
import {randomChoices} from './shared/random.js';

/** @type {import('./kind.js').Kind} */
export default {
  label: game => game.summary ? 'summary' : 'aggregative',

  rules: game => effectsTable(game, actionsOf(game), name => name),

  questions(game, earlier) {
    const actions = actionsOf(game);
    return [
      choices(game, actions, earlier),
      effectsQuestion(game, actions, game.summary ? ['summary'] : game.dimensions, earlier),
      game.limits?.influence && influenceQuestion(game, actions, earlier),
    ];
  },

  suggestion: (game, {action}) => action,

  charts: (game, {bars, noise}) =>
    barChart(game.summary ? `The ${game.summary === 'max' ? 'largest' : 'norm'} of the mean influences` : 'Mean influence of a seat', noise, bars),

  randomTypes(game, plan) {
    const actions = actionsOf(game);
    return () => randomChoices(game, actions, plan);
  },
};

function actionsOf(game) {
  return game.actions.map(({name, influence}) => ({name, note: actionNote('adds to', influence)}));
}

function influenceQuestion(game, actions, earlier) {
  const [low, high] = game.limits.influence;
  const note = `Give what each action of yours adds, from ${number(low)} to ${number(high)}. Leave a box empty to keep the usual amount.`;
  return overrides('influence', 'I affect the crowd differently', note, actions, game.dimensions, earlier, {
    range: [low, high],
    usual: action => game.actions.find(({name}) => name === action).influence,
    hint: number,
  });
}
