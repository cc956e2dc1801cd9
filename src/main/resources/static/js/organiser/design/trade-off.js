// The chart of the regret and incentive bounds against ε.
import uPlot from '../../../webjars/uplot/1.6.30/dist/uPlot.esm.js';
import {fill, h, table} from '../../dom.js';
import {number} from '../../words.js';

const EPSILONS = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];
const HEIGHT = 240;

let chart;
let resizing;

/** @param planAt fetches the same session's plan at another ε */
export async function showTradeOff(figure, plan, game, planAt, signal) {
  if (!plan.private || plan.regretBound == null || !(plan.stakes > 0)) {
    figure.hidden = true;
    return;
  }
  // A server may cap ε, or refuse one; the chart then goes without that point.
  const others = await Promise.all(EPSILONS.filter(epsilon => epsilon !== plan.epsilon).map(epsilon => planAt(epsilon).catch(() => null)));
  if (signal.aborted) {
    return;
  }
  const plans = [plan, ...others.filter(Boolean)].sort((a, b) => a.epsilon - b.epsilon);
  const plot = h('div', {class: 'plot', role: 'img', 'aria-label': 'The bounds against ε. The table below has the same figures.'});
  fill(figure,
    h('figcaption', {}, 'What privacy costs', h('small', {}, 'A larger ε gives better advice, but less privacy and more room to lie.')),
    h('ul', {class: 'key'}, h('li', {}, 'Regret'), h('li', {class: 'incentive'}, 'Gain from lying'), h('li', {class: 'stakes'}, 'Stakes')),
    plot,
    h('details', {}, h('summary', {}, 'Show the figures'),
      table(['ε', 'Regret', 'Gain from lying'], plans.map(each => [each.epsilon, each.regretBound, each.incentiveBound].map(number)))));
  figure.hidden = plans.length < 2;
  draw(plot, plans, plan, game);
}

function draw(plot, plans, current, game) {
  const colour = name => getComputedStyle(plot).getPropertyValue(name).trim();
  const axis = {stroke: colour('--muted'), grid: {stroke: colour('--line'), width: 1}, ticks: {show: false},
    font: '12px system-ui, sans-serif', labelFont: '12px system-ui, sans-serif', labelSize: 18, values: (_, ticks) => ticks.map(number)};
  const line = name => ({stroke: colour(name), width: 2.5, points: {size: 6, fill: colour(name)}});
  const epsilons = plans.map(plan => plan.epsilon);
  // Bounds far above the stakes would flatten the part of the chart that matters.
  const highest = Math.max(current.stakes, ...plans.map(plan => plan.incentiveBound));
  const top = 1.1 * Math.min(highest, Math.max(2 * current.stakes, 1.5 * current.incentiveBound));

  chart?.destroy();
  chart = new uPlot({
    width: plot.clientWidth,
    height: HEIGHT,
    padding: [22, 14, 0, 0],
    legend: {show: false},
    cursor: {show: false},
    scales: {x: {time: false, distr: 3, range: [epsilons[0], epsilons.at(-1)]}, y: {range: [0, top]}},
    axes: [
      {...axis, label: 'privacy budget ε', size: 28, splits: () => EPSILONS, filter: (_, ticks) => ticks},
      {...axis, label: game.unit ?? 'utility', size: 44},
    ],
    series: [{}, line('--accent'), line('--second'), {stroke: colour('--muted'), width: 1.5, dash: [6, 6], points: {show: false}}],
    hooks: {draw: [drawn => markCurrent(drawn, current.epsilon, colour('--ink'))]},
  }, [epsilons, ...['regretBound', 'incentiveBound', 'stakes'].map(field => plans.map(plan => plan[field]))], plot);

  resizing?.disconnect();
  resizing = new ResizeObserver(() => chart.setSize({width: plot.clientWidth, height: HEIGHT}));
  resizing.observe(plot);
}

function markCurrent(drawn, epsilon, ink) {
  const {ctx, bbox} = drawn;
  const x = drawn.valToPos(epsilon, 'x', true);
  ctx.save();
  ctx.fillStyle = ink;
  ctx.fillRect(x - devicePixelRatio / 2, bbox.top, devicePixelRatio, bbox.height);
  ctx.font = `600 ${12 * devicePixelRatio}px system-ui, sans-serif`;
  ctx.textAlign = x > bbox.left + 0.9 * bbox.width ? 'right' : 'center';
  ctx.textBaseline = 'bottom';
  ctx.fillText('your ε', x, bbox.top - 3 * devicePixelRatio);
  ctx.restore();
}
