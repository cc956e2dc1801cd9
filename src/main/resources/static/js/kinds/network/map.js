// A map of a network that can be zoomed, panned and picked from. It is drawn from the game alone, and sends no request.
import {h} from '../../dom.js';
import {number} from '../../words.js';
import {distance, listenForGestures} from './gestures.js';
import {graphOf} from './graph.js';
import {boxAround, layoutOf} from './layout.js';
import {paint, pixelsOf, thinningOf} from './painter.js';
import {Viewport} from './viewport.js';

/** How many pixels a tap may miss by. */
const REACH = 30;
const USUAL_WIDTH = 2.5;

// A canvas does not follow the style sheet, so each map is drawn again when the device turns dark or light.
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () =>
  document.querySelectorAll('.map canvas').forEach(canvas => canvas.dispatchEvent(new Event('recolour'))));

/**
 * Takes only a game that has a layout.
 *
 * @param label what the map shows, for a screen reader
 * @param strokes the roads, as a scene has them; by default they are all grey
 * @param withPlaces whether the zones are marked
 * @param onPlace called with the zone that is picked
 * @param onLink called with the link that is picked, or with nothing after a tap on empty ground
 */
export function roadMap(game, {label, strokes, withPlaces = true, onPlace, onLink}) {
  const {spots, lines, box, missing} = layoutOf(game);
  const marksOf = nodes => nodes.filter(node => spots.has(node)).map(node => ({node, spot: spots.get(node), name: node.name}));
  const roads = strokes ?? plainRoads(lines);
  const scene = {strokes: roads, places: withPlaces ? marksOf(graphOf(game).zones) : [], pins: []};
  const viewport = new Viewport(box);
  const picks = onPlace ?? onLink;
  const canvas = h('canvas', {tabindex: 0, role: 'application', class: picks && 'picks', 'aria-label': label});
  let toFrame;
  let waiting = false;

  function draw() {
    waiting = false;
    if (canvas.clientWidth > 0) {
      viewport.resize(canvas.clientWidth, canvas.clientHeight);
      if (toFrame) {
        viewport.frame(toFrame);
        toFrame = null;
      }
      canvas.classList.toggle('zoomed', viewport.zoom > 1);
      paint(canvas, viewport, scene, lines.length);
    }
  }
  function drawSoon() {
    if (!waiting) {
      waiting = true;
      requestAnimationFrame(draw);
    }
  }
  function tapped(pixel) {
    const place = onPlace && nearest(scene.places, ({spot}) => distance(viewport.pixelOf(spot), pixel));
    if (place) {
      onPlace(place.node);
    }
    const thinning = thinningOf(viewport, lines.length);
    onLink?.(nearest(lines, line => distanceToLine(pixel, ...pixelsOf(line, viewport, USUAL_WIDTH, thinning)))?.link);
  }
  const zoomButton = (text, name, factor) => h('button', {type: 'button', 'aria-label': name, onclick() {
    viewport.zoomBy(factor);
    drawSoon();
  }}, text);

  listenForGestures(canvas, viewport, drawSoon, tapped);
  new ResizeObserver(draw).observe(canvas);
  canvas.addEventListener('recolour', drawSoon);
  canvas.style.aspectRatio = Math.min(2, Math.max(0.9, box.width / box.height));

  return {
    element: h('div', {class: 'map'},
      h('div', {class: 'map-window'}, canvas),
      h('div', {class: 'map-tools'}, zoomButton('+', 'Zoom in', 2), zoomButton('−', 'Zoom out', 0.5), zoomButton('All', 'Show all of the map', 0),
        h('small', {class: 'map-keys'}, `Arrows move, + and − zoom${picks ? ', and Enter picks at the cross' : ''}.`)),
      missing > 0 && h('small', {}, `Nodes without coordinates: ${number(missing)}. Each is drawn among its neighbours, if they have any.`)),

    /** Highlights some links, and pins A and B on two nodes. Any of them may be left out. */
    mark({links = [], colour = '--accent', start, end}) {
      const marked = new Set(links);
      const bold = {lines: lines.filter(line => marked.has(line.link)), colour, width: 5, bold: true};
      scene.strokes = [...roads, bold];
      scene.pins = [[start, 'A'], [end, 'B']].flatMap(([node, letter]) => marksOf([node]).map(mark => ({...mark, letter})));
      drawSoon();
    },

    /** Zooms to the nodes, as soon as the map is on screen. */
    frame(nodes) {
      const shown = marksOf(nodes).map(mark => mark.spot);
      toFrame = shown.length > 0 ? boxAround(shown) : null;
      drawSoon();
    },

    /** Zooms right out if the node is off the screen. */
    reveal(node) {
      if (spots.has(node) && viewport.width > 0 && !viewport.shows(viewport.pixelOf(spots.get(node)))) {
        toFrame = box;
        drawSoon();
      }
    },
  };
}

function plainRoads(lines) {
  return [
    {lines: lines.filter(line => line.link.isConnector), colour: '--line', width: 1},
    {lines: lines.filter(line => !line.link.isConnector), colour: '--road', width: USUAL_WIDTH},
  ];
}

function nearest(items, distanceOf) {
  let [best, least] = [undefined, REACH];
  for (const item of items) {
    const away = distanceOf(item);
    if (away < least) {
      [best, least] = [item, away];
    }
  }
  return best;
}

function distanceToLine(pixel, from, to) {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const along = Math.min(1, Math.max(0, ((pixel.x - from.x) * across + (pixel.y - from.y) * down) / (across ** 2 + down ** 2 || 1)));
  return distance(pixel, {x: from.x + along * across, y: from.y + along * down});
}
