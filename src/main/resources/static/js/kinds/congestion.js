// Congestion games: each action uses resources, and a resource's cost depends on its load.
import {curveAt, curveInWords} from '../curves.js';
import {barChart} from '../figures.js';
import {own} from '../own.js';
import {amount, number, some} from '../words.js';
import {actionNote} from './shared/action-note.js';
import {lacksRoom, listedOptions} from './shared/options.js';
import {preferences, randomPreferences} from './shared/preferences.js';
import {around} from './shared/random.js';
import {shortTable, withUnit} from './shared/tables.js';
import {trait} from './shared/trait.js';

/** @type {import('./kind.js').Kind} */
export default {
  hasTotalCost: () => true,

  resources: game => game.resources,

  rules: game => [
    shortTable(['Choice', 'What it does'], game.actions.map(({name, uses}) => [name, actionNote('uses', uses) || 'uses nothing shared'])),
    shortTable(['Resource', withUnit('Cost', game)], game.resources.map(({name, cost, capacity}) =>
      [name, curveInWords(cost, 'load') + (capacity == null ? '' : `, with a capacity of ${number(capacity)}`)])),
  ],

  survey: (game, form) => [preferences(game, form, actionsOf(game)), ...traitsOf(game, form)],

  falseReport: ({style}) => style === 'window' ? 'giving a shorter stay than you have' : null,

  suggestion: (game, {action}) => action,

  options(game, type, billboard, {action, counted}) {
    const resources = new Map(game.resources.map(resource => [resource.name, resource]));
    const used = counted ? game.actions.find(({name}) => name === action).uses : {};
    return listedOptions(game.actions, type, ({uses}) => {
      const effect = {crowding: 0, alone: 0, toll: 0, full: false};
      for (const [name, use] of Object.entries(billboard.aggregator ? uses ?? {} : {})) {
        // The published load has her in it if she holds a seat, so a switch adds only the difference.
        const added = (type.weight ?? 1) * (use - (own(used, name) ?? 0));
        const share = (type.sensitivity ?? 1) * use;
        effect.crowding += share * curveAt(resources.get(name).cost, loadOf(game, billboard, name) + added);
        effect.alone += share * curveAt(resources.get(name).cost, (resources.get(name).background ?? 0) + (type.weight ?? 1) * use);
        effect.toll += share * (own(billboard.tolls, name) ?? 0);
        effect.overfull ||= billboard.overCapacity?.includes(name);
        effect.full ||= lacksRoom(billboard, resources.get(name), added);
      }
      return effect;
    });
  },

  worstCrowding(game, billboard) {
    const added = new Map(game.resources.map(({name, cost, background}) =>
      [name, Math.abs(curveAt(cost, loadOf(game, billboard, name)) - curveAt(cost, background ?? 0)) + (own(billboard.tolls, name) ?? 0)]));
    const ofAction = ({uses}) => Object.entries(uses ?? {}).reduce((sum, [name, use]) => sum + Math.abs(use) * added.get(name), 0);
    return (game.limits?.sensitivity?.[1] ?? 1) * game.actions.reduce((most, action) => Math.max(most, ofAction(action)), 0);
  },

  headlines(game, billboard, {objective}) {
    const resourcesOf = discouraged => game.actions.filter(({name}) => own(objective?.loss, name) > 0 === discouraged).flatMap(({uses}) => Object.keys(uses ?? {}));
    const shared = new Set(resourcesOf(false));
    const theirs = [...new Set(resourcesOf(true))].filter(name => !shared.has(name));
    const total = figure => theirs.reduce((sum, name) => sum + figure(name), 0);
    const margin = total(name => billboard.radius[name]);
    return theirs.length === 0 ? [] : [{label: 'Where fewer are wanted', value: `About ${number(total(name => loadOf(game, billboard, name)))}`,
      note: `The load on ${some(theirs, 3)}.${margin > 0 ? ` Noise may have moved it by up to ${number(margin)}.` : ''}`}];
  },

  charts(game, {bars, noise, loadUnit}) {
    const tolled = bars.some(bar => bar.toll > 0);
    const note = [noise, bars.some(bar => bar.capacity != null) && 'An orange line marks a capacity.', tolled && 'A toll is a surcharge for each unit used.'];
    return barChart(`How busy each one is${loadUnit ? ` (${loadUnit})` : ''}`, note.filter(Boolean).join(' '),
      bars.map(bar => ({...bar, remark: bar.capacity != null && capacityInWords(bar, game)})), {signed: hasNegativeLoads(game)});
  },

  randomTypes(game, form, plan, seats) {
    const evenLoad = seats / game.resources.length;
    const typicalCost = game.resources.reduce((sum, {cost}) => sum + Math.abs(curveAt(cost, evenLoad)), 0) / game.resources.length;
    const drawPreferences = randomPreferences(game, form, actionsOf(game), typicalCost || 1);
    const traits = traitsOf(game, form).filter(Boolean);
    const drawTrait = ({fields, typeOf}) => typeOf(Object.fromEntries(fields.map(({id, min, max}) => [id, around([min, max])])));
    return () => Object.assign(drawPreferences(), ...traits.map(drawTrait));
  },
};

function traitsOf(game, form) {
  const perWeight = game.limits?.weight && form.sensitivityPerWeight;
  const unit = form.questions?.weight?.unit;
  return [
    trait('weight', unit ? `How much do you use, in ${unit}?` : 'How much do you use?', 'A 2 takes twice the room of a 1.', game, form, weight => perWeight ? {sensitivity: snapped(perWeight * weight, game.limits.sensitivity)} : {}),
    !perWeight && trait('sensitivity', 'How much does crowding matter to you?', 'A 2 minds it twice as much as a 1.', game, form),
  ];
}

/** Rounding can put a product just outside its range, as 0.1 × 3 is above 0.3, and the server would refuse it. */
const snapped = (x, range = []) => range.find(end => Math.abs(x - end) <= 1e-12 * Math.abs(end)) ?? x;

const hasNegativeLoads = ({resources, actions}) =>
  resources.some(({background}) => background < 0) || actions.some(({uses}) => Object.values(uses ?? {}).some(use => use < 0));

/** Noise can push a published load below 0, where no real one can be. */
const loadOf = (game, {aggregator}, name) => aggregator[name] < 0 && !hasNegativeLoads(game) ? 0 : aggregator[name];

function capacityInWords({capacity, toll, over}, game) {
  return `${over ? 'Over its capacity of' : 'Capacity'} ${number(capacity)}${toll > 0 ? ` · toll ${amount(toll, game)}` : ''}`;
}

/** An action that uses only the resource of its own name needs no note. */
function actionsOf(game) {
  return game.actions.map(({name, uses}) => ({name, note: Object.keys(uses ?? {}).join() === name ? '' : actionNote('uses', uses)}));
}
