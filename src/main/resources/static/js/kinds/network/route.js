// Shows a driver her route: on the map if there is one, and as a list of roads.
import {h, table} from '../../dom.js';
import {number} from '../../words.js';
import {withUnit} from '../shared/tables.js';
import {layoutOf} from './layout.js';
import {roadMap} from './map.js';

/** Beside a map, a list with more rows than this starts folded. */
const MOST_UNFOLDED = 12;

/** @param steps the route's links in order, each as {link, cost} */
export function routeView(game, steps) {
  const legs = legsOf(steps);
  const map = layoutOf(game) && routeMap(game, steps.map(step => step.link));
  return [
    h('p', {}, 'From ', h('strong', {}, steps[0].link.from.name), ' to ', h('strong', {}, steps.at(-1).link.to.name), ', in the expected traffic.'),
    map,
    h('details', {id: 'route', open: !map || legs.length <= MOST_UNFOLDED}, h('summary', {}, 'The route, road by road'),
      table(['Take', 'To', withUnit('Cost', game)], legs.map(({road, to, cost}) => [road, to, number(cost)]))),
  ];
}

function routeMap(game, links) {
  const map = roadMap(game, {label: 'Map of your route. The list below has the same roads.'});
  map.mark({links, start: links[0].from, end: links.at(-1).to});
  map.frame(links.flatMap(link => [link.from, link.to]));
  return map.element;
}

/** Joins the steps that follow one road. The connectors at the route's two ends are no roads, and are left out. */
function legsOf(steps) {
  const isRoad = step => !step.link.isConnector;
  const driven = steps.some(isRoad) ? steps.slice(steps.findIndex(isRoad), steps.findLastIndex(isRoad) + 1) : steps;
  const legs = [];
  for (const {link, cost} of driven) {
    const road = roadOf(link);
    const earlier = legs.at(-1)?.road === road ? legs.pop().cost : 0;
    legs.push({road, to: link.to.name, cost: earlier + cost});
  }
  return legs;
}

/** What to call a link in directions: its street, unless a parallel link is on that street too. */
function roadOf(link) {
  if (/^\d+$/.test(link.name)) {
    return `Link ${link.name}`;
  }
  const hasTwin = link.from.leaving.some(other => other !== link && other.to === link.to && streetOf(other) === streetOf(link));
  return hasTwin ? link.name : streetOf(link);
}

/** A link's name without the id that `import` puts after its street, as in "High Street (7)". */
const streetOf = link => link.name.replace(/(?<=\S) \(\d[^()]*\)$/, '');
