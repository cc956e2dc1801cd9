// Draws how a choice's cost grows with its load.
import {curveAt} from '../../../curves.js';
import {h, svg} from '../../../dom.js';
import {amount, number} from '../../../words.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [360, 200, 46, 22, 14, 40];
const STEPS = 40;

/**
 * @param usual the {cost, capacity} that the choices share
 * @param others those of the choices that differ
 * @param busyLoad the load that the organiser calls busy
 */
export function curveChart(usual, others, busyLoad, unit) {
  const farLoad = Math.max(2 * busyLoad, 1.15 * (usual.capacity ?? 0));
  const [empty, busy, far] = [0, busyLoad, farLoad].map(load => curveAt(usual.cost, load));
  // A steep curve is cut off, or it would flatten the part where the crowd will be.
  const top = Math.min(far, 4 * busy) || 1;
  const x = load => LEFT + (WIDTH - LEFT - RIGHT) * load / farLoad;
  const y = cost => HEIGHT - BOTTOM - (HEIGHT - BOTTOM - TOP) * cost / top;
  const label = (left, down, anchor, words) => svg('text', {x: left, y: down, 'text-anchor': anchor}, words);
  function line({cost}, kind) {
    const points = Array.from({length: STEPS + 1}, (_, step) => farLoad * step / STEPS).map(load => `${x(load)},${y(Math.min(curveAt(cost, load), 2 * top))}`);
    return svg('polyline', {class: kind, points: points.join(' ')});
  }
  const inWords = `It costs ${amount(empty, {unit})} when empty, ${number(busy)} at a load of ${number(busyLoad)}, and ${number(far)} at ${number(farLoad)}.`;
  return [
    svg('svg', {viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': 'The cost against the load'},
      others.map(other => line(other, 'other')),
      line(usual, 'usual'),
      usual.capacity && svg('path', {class: 'capacity', d: `M${x(usual.capacity)},${TOP} V${y(0)}`}),
      svg('path', {class: 'axis', d: `M${LEFT},${TOP} V${y(0)} H${x(farLoad)}`}),
      svg('circle', {cx: x(busyLoad), cy: y(busy), r: 4}),
      [0, top].map(cost => label(LEFT - 6, y(cost) + 4, 'end', number(cost))),
      [0, busyLoad, farLoad].map(load => label(x(load), y(0) + 16, 'middle', number(load))),
      label(x(farLoad / 2), HEIGHT - 4, 'middle', 'load')),
    h('figcaption', {class: 'muted'}, inWords, usual.capacity && ' The orange line is the capacity.', others.length > 0 && ' Thin lines are the choices that differ.'),
  ];
}
