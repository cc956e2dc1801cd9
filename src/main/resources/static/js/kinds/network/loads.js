// The billboard's view of a network: each link's load on the map, and in a list that can be searched.
import {fill, h, table} from '../../dom.js';
import {byCapacity} from '../../figures.js';
import {amount, number} from '../../words.js';
import {withUnit} from '../shared/tables.js';
import {graphOf} from './graph.js';
import {layoutOf} from './layout.js';
import {roadMap} from './map.js';
import {plain} from './place-box.js';

const ROWS_AT_A_TIME = 10;
const WIDTHS = [1, 2.5, 4, 5.5, 7, 8.5, 10];
/** With more zones than this, their dots would hide the loads. */
const MOST_PLACES = 60;
/** A link's colour goes by how many times its cost when empty it costs now, with its toll. The colour is the CSS variable of that name. */
const DELAYS = [
  {name: 'flowing', below: 1.1, words: worse => `Under 10% ${worse} than when empty`},
  {name: 'slow', below: 1.5, words: worse => `10 to 50% ${worse}`},
  {name: 'jammed', below: Infinity, words: worse => `Over 50% ${worse}`},
];

export function loadsView(game, {bars, noise}) {
  const named = new Map(bars.map(bar => [bar.name, bar]));
  const figures = new Map(graphOf(game).links.map(link => {
    const {value, high, capacity, over, toll = 0} = named.get(link.name);
    // Noise can push a published load below 0, where no real one can be.
    const load = Math.max(0, value);
    return [link, {link, load, error: high - value, capacity, over, toll, cost: link.costAt(load) + toll, empty: link.costAt(0)}];
  }));
  const map = layoutOf(game) && loadMap(game, figures);
  const order = bars.some(bar => bar.capacity != null) ? 'Links with a capacity come first, then the busiest' : 'The busiest come first';
  return [
    map?.element,
    h('figure', {id: 'loads'},
      h('figcaption', {}, 'Load on each link', h('small', {}, `${order}, and links that cost nothing last. ${noise}`)),
      loadList(game, [...figures.values()], map?.show)),
  ];
}

function loadMap(game, figures) {
  const picked = h('p', {id: 'picked-link', class: 'muted', role: 'status'});
  const map = roadMap(game, {label: 'Map of the loads. The list below has the same figures.', strokes: strokesOf(layoutOf(game).lines, figures),
    withPlaces: graphOf(game).zones.length <= MOST_PLACES, onLink: pick});
  function pick(link) {
    const figure = figures.get(link);
    map.mark({links: link && [link], colour: '--ink'});
    fill(picked, link
      ? [h('strong', {}, link.name), `, from ${link.from.name} to ${link.to.name}: a load of `, loadInWords(figure),
        figure.capacity != null && `, ${figure.over ? 'over its' : 'for a'} capacity of ${number(figure.capacity)}`,
        `. It costs ${amount(figure.cost, game)}${figure.capacity == null ? '' : ` with ${tollInWords(figure)}`}, against ${number(figure.empty)} when empty.`]
      : 'Pick a link to see its figures.');
  }
  pick();
  const tolled = [...figures.values()].some(({toll}) => toll > 0);
  return {
    element: h('figure', {},
      h('figcaption', {}, 'Traffic', h('small', {}, 'A wider line has more load. A two-way road has a line for each direction.', tolled && ' The colours count the tolls.')),
      h('ul', {class: 'map-key'}, DELAYS.map(({name, words}) => h('li', {class: name}, words(tolled ? 'costlier' : 'slower')))),
      map.element,
      picked),
    show(link) {
      pick(link);
      map.frame([link, ...link.to.leaving].flatMap(({from, to}) => [from, to]));
      picked.scrollIntoView({block: 'nearest'});
      map.element.scrollIntoView({block: 'nearest'});
    },
  };
}

/** Groups the lines by colour and width, with the worst delays on top. */
function strokesOf(lines, figures) {
  const roads = lines.filter(line => !line.link.isConnector);
  const heaviest = roads.reduce((most, line) => Math.max(most, figures.get(line.link).load), Number.MIN_VALUE);
  const groups = DELAYS.map(({name}) => WIDTHS.map(width => ({lines: [], colour: `--${name}`, width})));
  for (const line of roads) {
    const {load, cost, empty} = figures.get(line.link);
    const delay = cost <= empty ? 0 : DELAYS.findIndex(({below}) => cost / empty <= below);
    groups[delay][Math.round((WIDTHS.length - 1) * load / heaviest)].lines.push(line);
  }
  return [{lines: lines.filter(line => line.link.isConnector), colour: '--line', width: 1}, ...groups.flat()];
}

/** @param show finds a link on the map; left out if there is none */
function loadList(game, figures, show) {
  const sorted = figures.sort((a, b) => byCapacity(a, b) || a.link.isConnector - b.link.isConnector || b.load - a.load);
  const search = h('input', {id: 'find-link', type: 'search', autocomplete: 'off', spellcheck: 'false', oninput: () => list(ROWS_AT_A_TIME)});
  const rows = h('div');
  const count = h('small', {role: 'status'});
  const more = h('button', {type: 'button', onclick: () => list(2 * shown)}, 'Show more');
  let shown;
  let keys;

  function matching(wanted) {
    keys ??= sorted.map(({link}) => [link.name, link.from.name, link.to.name].map(plain));
    const where = test => sorted.filter((_, index) => test(keys[index]));
    // Whole names come first, or link "12" would be lost among those that have 12 in theirs.
    return [...new Set([...where(([name]) => name === wanted), ...where(names => names.includes(wanted)),
      ...where(names => names.some(name => name.includes(wanted)))])];
  }

  function list(most) {
    const found = plain(search.value) ? matching(plain(search.value)) : sorted;
    shown = Math.min(most, found.length);
    fill(rows, table(['Link', 'Load', withUnit('Cost', game)], found.slice(0, shown).map(figure => {
      const {link: {name, from, to}, capacity, over} = figure;
      return [
        [show ? h('button', {type: 'button', class: 'link', onclick: () => show(figure.link)}, name) : name, h('small', {}, `${from.name} → ${to.name}`)],
        [loadInWords(figure), capacity != null && h('small', {class: over && 'over'}, `${over ? 'over its capacity of' : 'capacity'} ${number(capacity)}`)],
        [number(figure.cost), capacity != null && h('small', {}, `with ${tollInWords(figure)}`), h('small', {}, `${number(figure.empty)} when empty`)],
      ];
    })));
    count.textContent = `${number(shown)} of ${number(found.length)}`;
    more.hidden = shown === found.length;
  }

  list(ROWS_AT_A_TIME);
  return [h('label', {}, 'Find a link by its name or its ends', search), rows, h('div', {class: 'list-end'}, count, more)];
}

const tollInWords = ({toll}) => toll > 0 ? `a toll of ${number(toll)}` : 'no toll';

const loadInWords = ({load, error}) => h('span', {}, number(load),
  error > 0 && [' ', h('span', {class: 'margin'}, `± ${number(Number(error.toPrecision(2)))}`)]);
