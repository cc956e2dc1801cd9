// Draws headline figures and bar charts.
import {h} from './dom.js';
import {number, roundedUp} from './words.js';

const MOST_BARS = 60;

/** Headline figures, each {label, value, unit, note, atMost}. A value that is not a number is shown as it is. */
export function tiles(figures) {
  return h('dl', {class: 'tiles'}, figures.filter(Boolean).map(({label, value, unit, note, atMost}) => h('div', {},
    h('dt', {}, label),
    h('dd', {class: 'figure'}, typeof value === 'number' ? [atMost && value > 0 && '≤ ', number(atMost ? roundedUp(value) : value), unit && h('small', {}, ` ${unit}`)] : value),
    h('dd', {class: 'muted'}, note))));
}

/** Sorts the bars that are over their capacity first, and then the others that have one. */
export const byCapacity = (a, b) => Boolean(b.over) - Boolean(a.over) || (b.capacity != null) - (a.capacity != null);

/**
 * Bars with error bars, each {name, value, low, high}, and optionally {capacity, over, remark}.
 * They are plain elements, so they reflow and can be read aloud. The axis starts at 0.
 *
 * @param signed whether a figure can really be negative. It is then drawn by its size, and hatched. Otherwise only noise took it below 0.
 */
export function barChart(title, note, figures, {format = number, axisEnd, signed = false} = {}) {
  const bars = figures.map(bar => fromZero(bar, signed));
  const largest = new Set([...bars].sort((a, b) => byCapacity(a, b) || b.value - a.value).slice(0, MOST_BARS));
  const shown = bars.filter(bar => largest.has(bar));
  const highest = Math.max(0, ...shown.map(bar => bar.high));
  // A capacity far above every bar would flatten them all, so it gets no mark.
  const marked = shown.map(bar => bar.capacity).filter(capacity => capacity <= 3 * highest);
  const to = axisEnd ?? (axisEndFor(Math.max(highest, ...marked)) || 1);

  function mark(kind, start, end) {
    const element = h('span', {class: kind});
    element.style.left = `${100 * start / to}%`;
    element.style.width = `${100 * (Math.min(end, to) - start) / to}%`;
    return element;
  }

  const rows = shown.map(({name, value, low, high, margin, negative, capacity, over, remark}) => h('div', {class: over ? 'bar-row over' : 'bar-row'},
    h('span', {}, name),
    h('span', {class: 'bar-track'}, mark(negative ? 'bar negative' : 'bar', 0, value), high > low && mark('error-bar', low, high),
      capacity <= to && mark('bar-capacity', capacity, capacity)),
    h('span', {class: 'bar-value'}, format((negative ? -1 : 1) * (margin >= 10 ? Math.round(value) : value)), margin > 0 && h('small', {}, ` ± ${format(twoDigits(margin))}`)),
    remark && h('small', {class: 'bar-remark'}, remark)));
  const which = bars.some(bar => bar.capacity != null) ? ', taking those with a capacity first' : '';
  const cut = bars.length > MOST_BARS ? ` These are the ${MOST_BARS} largest of ${number(bars.length)}${which}.` : '';
  return h('figure', {},
    h('figcaption', {}, title, h('small', {}, note + cut + (shown.some(bar => bar.negative) ? ' A hatched bar stands for a figure below 0.' : ''))),
    h('div', {class: 'bars'}, rows, h('small', {class: 'bar-axis', 'aria-hidden': 'true'}, h('span', {}, format(0)), h('span', {}, format(to)))));
}

function fromZero({value, low = value, high = value, ...bar}, signed) {
  const negative = signed && value < 0;
  const [size, least, most] = (negative ? [-value, -high, -low] : [value, low, high]).map(x => Math.max(0, x));
  return {...bar, value: size, low: least, high: most, margin: Math.max(most - size, size - least), negative};
}

const twoDigits = x => Number(x.toPrecision(2));

function axisEndFor(x) {
  const step = 10 ** Math.floor(Math.log10(x)) / 2;
  return x === 0 ? 0 : Math.ceil(1.08 * x / step) * step;
}
