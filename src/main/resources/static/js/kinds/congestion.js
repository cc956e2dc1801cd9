// Congestion games: each action uses resources, and a resource's cost depends on its load.
import {curveInWords} from '../curves.js';
import {barChart} from '../figures.js';
import {amount, number} from '../words.js';
import {actionNote} from './shared/action-note.js';
import {choices} from './shared/choices.js';
import {around, drawEach, randomChoices} from './shared/random.js';
import {shortTable, withUnit} from './shared/tables.js';
import {tollNote} from './shared/tolls.js';
import {trait} from './shared/trait.js';

/** @type {import('./kind.js').Kind} */
export default {
  label: () => 'congestion',

  hasTotalCost: () => true,

  resources: game => game.resources,

  rules: game => [
    shortTable(['Action', 'What it does'], actionsOf(game).map(({name, note}) => [name, note || 'uses nothing shared'])),
    shortTable(['Resource', withUnit('Cost', game)], game.resources.map(({name, cost, capacity}) =>
      [name, curveInWords(cost, 'load') + (capacity == null ? '' : `, with a capacity of ${number(capacity)}`)])),
  ],

  questions: (game, earlier) => [
    choices(game, actionsOf(game), earlier),
    trait('weight', 'How much load do you add?', 'It multiplies what your choice uses.', game.limits, earlier),
    trait('sensitivity', 'How much do costs matter to you?', 'It multiplies what your choice costs.', game.limits, earlier),
  ],

  suggestion: (game, {action}) => action,

  suggestionDetails: (game, {action}, billboard) => tollNote(game, billboard,
    Object.entries(game.actions.find(({name}) => name === action).uses ?? {}), toll => `It carries a toll of ${toll}.`),

  charts: (game, {bars, noise}) => barChart('Load on each resource',
    noise + (bars.some(bar => bar.capacity != null) ? ' An orange line marks a capacity. A toll is for each unit used.' : ''),
    bars.map(bar => ({...bar, remark: bar.capacity != null && capacityInWords(bar, game)}))),

  randomTypes(game, plan) {
    const actions = actionsOf(game);
    const traits = ['weight', 'sensitivity'].filter(name => game.limits?.[name]);
    return () => ({...randomChoices(game, actions, plan), ...drawEach(traits, name => around(game.limits[name]))});
  },
};

function capacityInWords({capacity, toll, over}, game) {
  return `${over ? 'Over its capacity of' : 'Capacity'} ${number(capacity)} · ${toll > 0 ? `toll ${amount(toll, game)}` : 'no toll'}`;
}

function actionsOf(game) {
  return game.actions.map(({name, uses}) => ({name, note: actionNote('uses', uses)}));
}
