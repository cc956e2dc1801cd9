// Compares a driver's route with the others that she might take, at a billboard's loads.
import {own} from '../../own.js';
import {lacksRoom} from '../shared/options.js';
import {graphOf} from './graph.js';

const SEPARATOR = '|';

/** The links of the route that an action names. */
export function linksOf(game, action) {
  const named = new Map(graphOf(game).links.map(link => [link.name, link]));
  return action.split(SEPARATOR).map(name => named.get(name));
}

/** What a link costs when empty, what its load adds to that, and its toll. */
function costsOf(link, {aggregator, tolls}) {
  const empty = link.costAt(0);
  return {empty, crowding: link.costAt(Math.max(0, aggregator[link.name])) - empty, toll: own(tolls, link.name) ?? 0};
}

export function totalCostOf(link, billboard) {
  const {empty, crowding, toll} = costsOf(link, billboard);
  return empty + crowding + toll;
}

/**
 * Her route, the best one that has room, and the one that is best on empty roads. A route that is two of these shows once.
 *
 * @returns {import('../kind.js').Option[]}
 */
export function routeOptions(game, type, billboard, {action, counted}) {
  const graph = graphOf(game);
  const [origin, destination] = [type.origin, type.destination].map(name => graph.zones.find(zone => zone.name === name));
  const hers = action ? linksOf(game, action) : null;
  const isFull = link => !(counted && hers.includes(link)) && lacksRoom(billboard, link, type.weight ?? 1);
  const routes = [
    ['Your route', 'your route', hers],
    ['Best in this traffic', 'another route', cheapest(graph, origin, destination, link => isFull(link) ? Infinity : totalCostOf(link, billboard))],
    ['Best on empty roads', 'another route', cheapest(graph, origin, destination, link => link.costAt(0))],
  ];
  const options = new Map();
  for (const [label, called, links] of routes.filter(([, , links]) => links)) {
    const name = links.map(link => link.name).join(SEPARATOR);
    const sum = part => links.reduce((total, link) => total + costsOf(link, billboard)[part], 0);
    if (!options.has(name)) {
      options.set(name, {action: name, label, called, worth: -sum('empty'), crowding: sum('crowding'), toll: sum('toll'), full: links.some(isFull)});
    }
  }
  return [...options.values()];
}

/** Dijkstra's method. It returns the links of a cheapest route, or null if every route costs Infinity. */
function cheapest({nodes}, origin, destination, costOf) {
  const reach = new Float64Array(nodes.length).fill(Infinity);
  const via = new Map();
  // The frontier of a road network stays small, so a scan finds its nearest node quickly enough.
  const frontier = new Set([origin]);
  reach[origin.index] = 0;
  while (frontier.size > 0) {
    const at = [...frontier].reduce((a, b) => reach[b.index] < reach[a.index] ? b : a);
    frontier.delete(at);
    if (at === destination) {
      const links = [];
      for (let node = at; node !== origin; node = links[0].from) {
        links.unshift(via.get(node));
      }
      return links;
    }
    for (const link of at.through || at === origin ? at.leaving : []) {
      const cost = reach[at.index] + costOf(link);
      if (cost < reach[link.to.index]) {
        reach[link.to.index] = cost;
        via.set(link.to, link);
        frontier.add(link.to);
      }
    }
  }
  return null;
}
