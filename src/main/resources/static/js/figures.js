// Draws headline figures and bar charts.
import {h} from './dom.js';
import {number} from './words.js';

const MOST_BARS = 40;

/** Headline figures, each {label, value, unit, note, atMost}. A value that is not a number is shown as it is. */
export function tiles(figures) {
  return h('dl', {class: 'tiles'}, figures.filter(Boolean).map(({label, value, unit, note, atMost}) => h('div', {},
    h('dt', {}, label),
    h('dd', {class: 'figure'}, typeof value === 'number' ? [atMost && '≤ ', number(value), unit && h('small', {}, ` ${unit}`)] : value),
    h('dd', {class: 'muted'}, note))));
}

/** Sorts the bars that are over their capacity first, and then the others that have one. */
export const byCapacity = (a, b) => Boolean(b.over) - Boolean(a.over) || (b.capacity != null) - (a.capacity != null);

/**
 * Bars with error bars, each {name, value, low, high}, and optionally {capacity, over, remark}.
 * They are plain elements, so they reflow and can be read aloud.
 */
export function barChart(title, note, bars, {format = number, span} = {}) {
  const largest = new Set([...bars].sort((a, b) => byCapacity(a, b) || Math.abs(b.value) - Math.abs(a.value)).slice(0, MOST_BARS));
  const shown = bars.filter(bar => largest.has(bar));
  const from = span?.[0] ?? roundOut(Math.min(0, ...shown.map(bar => bar.low)));
  const highest = Math.max(0, ...shown.map(bar => bar.high));
  // A capacity far above every bar would flatten them all, so it gets no mark.
  const marked = shown.map(bar => bar.capacity).filter(capacity => capacity <= 3 * highest);
  const to = span?.[1] ?? (roundOut(Math.max(highest, ...marked)) || (from === 0 ? 1 : 0));

  function mark(kind, start, end) {
    const element = h('span', {class: kind});
    element.style.left = `${100 * (Math.min(start, end) - from) / (to - from)}%`;
    element.style.width = `${100 * Math.abs(end - start) / (to - from)}%`;
    return element;
  }

  const rows = shown.map(({name, value, low, high, capacity, over, remark}) => h('div', {class: over ? 'bar-row over' : 'bar-row'},
    h('span', {}, name),
    h('span', {class: 'bar-track'}, mark('bar', 0, value), mark('bar-zero', 0, 0), high > low && mark('error-bar', low, high),
      capacity <= to && mark('bar-capacity', capacity, capacity)),
    h('span', {class: 'bar-value'}, format(value), high > low && h('small', {}, ` ± ${format(twoDigits(Math.max(high - value, value - low)))}`)),
    remark && h('small', {class: 'bar-remark'}, remark)));
  const which = bars.some(bar => bar.capacity != null) ? ', taking those with a capacity first' : '';
  const cut = bars.length > MOST_BARS ? ` These are the ${MOST_BARS} largest of ${number(bars.length)}${which}.` : '';
  return h('figure', {},
    h('figcaption', {}, title, h('small', {}, note + cut)),
    h('div', {class: 'bars'}, rows, h('small', {class: 'bar-axis', 'aria-hidden': 'true'}, h('span', {}, format(from)), h('span', {}, format(to)))));
}

const twoDigits = x => Number(x.toPrecision(2));

function roundOut(x) {
  const step = 10 ** Math.floor(Math.log10(Math.abs(x))) / 2;
  return x === 0 ? 0 : Math.sign(x) * Math.ceil(1.08 * Math.abs(x) / step) * step;
}
