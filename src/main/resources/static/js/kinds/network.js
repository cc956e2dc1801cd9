// Road networks: each player names two places, and is given a route between them.
import {h} from '../dom.js';
import {amount, number, some} from '../words.js';
import {graphOf} from './network/graph.js';
import {layoutOf} from './network/layout.js';
import {loadsView} from './network/loads.js';
import {roadMap} from './network/map.js';
import {routeView} from './network/route.js';
import {linksOf, routeOptions, totalCostOf, worstDelay} from './network/routes.js';
import {trip} from './network/trip.js';
import {around} from './shared/random.js';
import {trait} from './shared/trait.js';

/** @type {import('./kind.js').Kind} */
export default {
  hasTotalCost: () => true,

  resources: game => game.links,

  rules(game) {
    const {nodes, zones} = graphOf(game);
    const limited = game.links.filter(link => link.capacity != null).map(({name, capacity}) => `${number(capacity)} on ${name}`);
    return [
      h('p', {class: 'muted'}, `${number(game.links.length)} one-way links join ${number(nodes.length)} nodes. `
        + `Trips run between ${number(zones.length)} places: ${some(zones.map(zone => zone.name))}.`),
      limited.length > 0 && h('p', {class: 'muted'}, `Capacities: ${some(limited)}.`),
      layoutOf(game) ? roadMap(game, {label: 'Map of the network'}).element
        : h('p', {class: 'muted'}, 'There is no map. For one, give at least half of the nodes an x and a y.'),
    ];
  },

  stakesNote: () => 'An estimate of what a bad jam adds to the longest trip.',

  intro: () => 'Say where you are going. When the session closes, you get a route that fits where everyone else will drive.',

  falseReport: () => 'misstating your trip',

  survey: (game, form) => [trip(game, form), trait('weight', 'How much of the road do you take?', 'A 2 counts as two cars.', game, form)],

  suggestion(game, {action}, billboard) {
    const cost = linksOf(game, action).reduce((sum, link) => sum + totalCostOf(link, billboard), 0);
    return game.unit ? `About ${amount(cost, game)}` : `A cost of about ${number(cost)}`;
  },

  suggestionDetails: (game, {action}, billboard) => routeView(game, linksOf(game, action).map(link => ({link, cost: totalCostOf(link, billboard)}))),

  options: routeOptions,

  worstCrowding: (game, billboard) => worstDelay(billboard, game),

  optionHeadings: () => ({worth: 'When empty', crowding: 'Traffic'}),

  charts: loadsView,

  randomTypes(game) {
    const {zones, destinationsFrom} = graphOf(game);
    const origins = [...zones];
    const anyIndex = list => Math.floor(Math.random() * list.length);
    // The loop ends, because the server refuses a network with no trip at all.
    return () => {
      for (;;) {
        const index = anyIndex(origins);
        const ends = destinationsFrom(origins[index]);
        if (ends.length > 0) {
          const weight = game.limits?.weight;
          return {origin: origins[index].name, destination: ends[anyIndex(ends)].name, ...weight && {weight: around(weight)}};
        }
        origins.splice(index, 1);
      }
    };
  },
};
