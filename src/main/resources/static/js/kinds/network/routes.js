// Compares a driver's route with the others that she might take, at a billboard's loads.
import {own} from '../../own.js';
import {lacksRoom} from '../shared/options.js';
import {graphOf} from './graph.js';
import {oncePer} from './once.js';

const SEPARATOR = '|';
const SAMPLED_ORIGINS = 16;

/** The links of the route that an action names. */
export function linksOf(game, action) {
  const named = new Map(graphOf(game).links.map(link => [link.name, link]));
  return action.split(SEPARATOR).map(name => named.get(name));
}

/** What a link costs when empty, what its load adds to that, and its toll. `added` is a load beyond the published one. */
function costsOf(link, {aggregator, tolls}, added) {
  const empty = link.costAt(0);
  return {empty, crowding: link.costAt(Math.max(0, aggregator[link.name]) + added) - empty, toll: own(tolls, link.name) ?? 0};
}

export function totalCostOf(link, billboard, added = 0) {
  const {empty, crowding, toll} = costsOf(link, billboard, added);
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
  const suggested = action ? linksOf(game, action) : [];
  // Answers that she has typed again may be for another trip.
  const hers = suggested[0]?.from === origin && suggested.at(-1).to === destination ? suggested : null;
  // The published loads have her on her own route if she holds a seat. Any other link would gain her weight.
  const added = link => counted && suggested.includes(link) ? 0 : type.weight ?? 1;
  const isFull = link => lacksRoom(billboard, link, added(link));
  const routes = [
    ['Your route', 'your route', hers],
    ['Best in this traffic', 'another route', cheapest(graph, origin, destination, link => isFull(link) ? Infinity : totalCostOf(link, billboard, added(link)))],
    ['Best on empty roads', 'another route', cheapest(graph, origin, destination, link => link.costAt(0))],
  ];
  const options = new Map();
  for (const [label, called, links] of routes.filter(([, , links]) => links)) {
    const name = links.map(link => link.name).join(SEPARATOR);
    const sum = part => links.reduce((total, link) => total + costsOf(link, billboard, added(link))[part], 0);
    if (!options.has(name)) {
      options.set(name, {action: name, label, called, worth: -sum('empty'), crowding: sum('crowding'), toll: sum('toll'), full: links.some(isFull),
        overfull: links.some(link => billboard.overCapacity?.includes(link.name))});
    }
  }
  return [...options.values()];
}

/** The most that traffic and tolls add to a trip that takes the best route on empty roads, from a sample of the places. */
export const worstDelay = oncePer((billboard, game) => {
  const graph = graphOf(game);
  const step = Math.ceil(graph.zones.length / SAMPLED_ORIGINS);
  let worst = 0;
  for (const origin of graph.zones.filter((_, index) => index % step === 0)) {
    const delays = new Map([[origin, 0]]);
    for (const link of treeFrom(graph, origin, each => each.costAt(0))) {
      delays.set(link.to, delays.get(link.from) + totalCostOf(link, billboard) - link.costAt(0));
    }
    worst = graph.zones.reduce((most, zone) => Math.max(most, delays.get(zone) ?? 0), worst);
  }
  return worst;
});

/** The links of a cheapest route, or null if every route costs Infinity. */
function cheapest(graph, origin, destination, costOf) {
  const via = new Map();
  for (const link of treeFrom(graph, origin, costOf)) {
    via.set(link.to, link);
    if (link.to === destination) {
      const links = [];
      for (let node = destination; node !== origin; node = links[0].from) {
        links.unshift(via.get(node));
      }
      return links;
    }
  }
  return null;
}

/** Dijkstra's method. It yields the last link of the cheapest route to each node, the nearest node first. */
function* treeFrom({nodes}, origin, costOf) {
  const reach = new Float64Array(nodes.length).fill(Infinity);
  const via = new Map();
  // The frontier of a road network stays small, so a scan finds its nearest node quickly enough.
  const frontier = new Set([origin]);
  reach[origin.index] = 0;
  while (frontier.size > 0) {
    const at = [...frontier].reduce((a, b) => reach[b.index] < reach[a.index] ? b : a);
    frontier.delete(at);
    if (at !== origin) {
      yield via.get(at);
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
}
