// Describes a game's curves in words.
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
