// Works out a game's curves, and describes them in words.
import {number} from './words.js';

export function curveInWords(curve, variable) {
  if (typeof curve === 'number' || curve.kind === 'linear') {
    const slope = `${number(curve.slope ?? curve)} × ${variable}`;
    return curve.intercept ? `${number(curve.intercept)} + ${slope}` : slope;
  }
  if (curve.kind === 'bpr') {
    return `${number(curve.free)} when empty, rising near ${variable} ${number(curve.capacity)}`;
  }
  const [first, last] = [curve.points[0], curve.points.at(-1)];
  return `from ${number(first[1])} at ${variable} ${number(first[0])} to ${number(last[1])} at ${number(last[0])}`;
}

export function curveAt(curve, x) {
  if (typeof curve === 'number' || curve.kind === 'linear') {
    return (curve.intercept ?? 0) + (typeof curve === 'number' ? curve : curve.slope ?? 0) * x;
  }
  if (curve.kind === 'bpr') {
    return curve.free * (1 + (curve.b ?? 0.15) * (Math.max(0, x) / curve.capacity) ** (curve.power ?? 4));
  }
  const next = curve.points.findIndex(([at]) => at > x);
  if (next <= 0) {
    return curve.points.at(next)[1];
  }
  const [[x0, y0], [x1, y1]] = curve.points.slice(next - 1);
  return y0 + (y1 - y0) * (x - x0) / (x1 - x0);
}
