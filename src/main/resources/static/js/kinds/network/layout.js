// Where a network's nodes and links lie on a flat map.
import {graphOf} from './graph.js';
import {oncePer} from './once.js';

/**
 * The map's geometry, or null if fewer than half of the nodes have coordinates, or all lie on one spot.
 *
 * `spots` maps a node to its {x, y}, where y grows downwards as on a screen. `lines` has {link, from, to, lane} for each
 * link that can be drawn, where `lane` counts the earlier links with the same ends. `missing` counts the nodes without coordinates.
 */
export const layoutOf = oncePer(game => {
  const {nodes, links} = graphOf(game);
  const located = withoutPlaceholders(nodes.filter(node => node.x != null));
  const box = boxAround(located);
  if (located.length < nodes.length / 2 || !(box.size > 0 && box.size < Infinity)) {
    return null;
  }
  const narrowing = isInDegrees(box) ? Math.cos(box.y * Math.PI / 180) : 1;
  const spots = new Map(located.map(node => [node, {x: narrowing * (node.x - box.x) / box.size, y: (box.y - node.y) / box.size}]));
  placeAmongNeighbours(links, spots);

  const lanes = new Map();
  const lines = links.filter(link => spots.has(link.from)).map(link => {
    const ends = link.from.index * nodes.length + link.to.index;
    lanes.set(ends, (lanes.get(ends) ?? -1) + 1);
    return {link, from: spots.get(link.from), to: spots.get(link.to), lane: lanes.get(ends)};
  });
  return {spots, lines, box: boxAround([...spots.values()]), missing: nodes.length - located.length};
});

/** The smallest box that holds the points: its centre x and y, its width and height, and the larger of those as `size`. */
export function boxAround(points) {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const {x, y} of points) {
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), Math.max(bottom, y)];
  }
  const [width, height] = [right - left, bottom - top];
  return {x: left + width / 2, y: top + height / 2, width, height, size: Math.max(width, height)};
}

/** Drops nodes at (0, 0) if the rest are far from it. Files write that for "unknown", and it would shrink the city to a dot. */
function withoutPlaceholders(nodes) {
  const others = nodes.filter(({x, y}) => x !== 0 || y !== 0);
  const box = boxAround(others);
  return others.length > 2 && Math.hypot(box.x, box.y) > 3 * box.size ? others : nodes;
}

/** Guesses whether the coordinates are longitudes and latitudes. A grid of small numbers starts near 0, and a region does not. */
function isInDegrees({x, y, width, height}) {
  return Math.abs(x) + width / 2 <= 180 && Math.abs(y) + height / 2 < 90 && Math.abs(y) > 1.5 * height;
}

/** Puts each node that has no spot at the mean of its neighbours that have one, working outwards from the known nodes. */
function placeAmongNeighbours(links, spots) {
  const neighbours = new Map();
  for (const {from, to} of links.filter(link => !spots.has(link.from) || !spots.has(link.to))) {
    for (const [node, other] of [[from, to], [to, from]]) {
      neighbours.set(node, (neighbours.get(node) ?? new Set()).add(other));
    }
  }
  // A set's loop also visits what is added to it on the way.
  const queue = new Set([...neighbours.keys()].filter(node => spots.has(node)));
  for (const node of queue) {
    const others = [...neighbours.get(node)];
    if (!spots.has(node)) {
      const known = others.map(other => spots.get(other)).filter(Boolean);
      const mean = axis => known.reduce((sum, spot) => sum + spot[axis], 0) / known.length;
      spots.set(node, {x: mean('x'), y: mean('y')});
    }
    others.forEach(other => queue.add(other));
  }
}
