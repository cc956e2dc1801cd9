// A network's JSON as a graph of nodes and links that point at each other.
import {curveAt} from '../../curves.js';
import {oncePer} from './once.js';

/**
 * A node is {index, name, through, leaving}, with x and y if the game gives them.
 * A link is {name, from, to, capacity, costAt, isConnector}. A connector never costs anything, not even a toll: it ties a zone to the roads.
 */
export const graphOf = oncePer(game => {
  const named = new Map();
  function node(name) {
    if (!named.has(name)) {
      named.set(name, {index: named.size, name, through: true, leaving: []});
    }
    return named.get(name);
  }
  const links = game.links.map(({name, from, to, cost, fixed, capacity}) => {
    const costAt = load => curveAt(cost, load) + (fixed ?? 0);
    return {name, from: node(from), to: node(to), capacity, costAt, isConnector: capacity == null && costAt(Number.MAX_SAFE_INTEGER) === 0};
  });
  links.forEach(link => link.from.leaving.push(link));
  game.nodes?.forEach(({name, x, y, through}) => Object.assign(node(name), {x, y, through: through !== false}));
  const nodes = [...named.values()];
  const zones = game.zones?.map(node) ?? nodes;

  /** The other zones that a route from this one can reach. */
  function destinationsFrom(origin) {
    const reached = new Uint8Array(nodes.length);
    const queue = [origin];
    reached[origin.index] = 1;
    for (const at of queue) {
      for (const {to} of at.through || at === origin ? at.leaving : []) {
        if (!reached[to.index]) {
          reached[to.index] = 1;
          queue.push(to);
        }
      }
    }
    return zones.filter(zone => zone !== origin && reached[zone.index]);
  }

  return {nodes, links, zones, destinationsFrom};
});
