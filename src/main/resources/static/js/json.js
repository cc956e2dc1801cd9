// Compares and prints JSON values.

const LONG_LIST = 20;

/** Whether two values are the same, apart from the order of keys, null fields and rounding in numbers. */
export function sameJson(a, b) {
  if (typeof a === 'number' && typeof b === 'number') {
    return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
  }
  if (a == null || b == null || typeof a !== 'object' || typeof b !== 'object') {
    return (a ?? null) === (b ?? null);
  }
  return [...Object.keys(a), ...Object.keys(b).filter(key => !Object.hasOwn(a, key))].every(key => sameJson(a[key], b[key]));
}

/** A computed number without the last digits that binary arithmetic leaves, such as those of 0.1 + 0.2. */
export const tidy = x => Number(x.toPrecision(12)) + 0;

/** Indented JSON that keeps short objects on one line, and each item of a long list, such as a city's links. */
export function readable(value, indent = '') {
  const inner = `${indent}  `;
  if (value === null || typeof value !== 'object') {
    return JSON.stringify(value);
  }
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const parts = Array.isArray(value)
    ? value.map(item => value.length > LONG_LIST ? JSON.stringify(item) : readable(item, inner))
    : Object.entries(value).filter(([, item]) => item !== undefined).map(([key, item]) => `${JSON.stringify(key)}: ${readable(item, inner)}`);
  const line = parts.join(', ');
  return line.length < 70 ? open + line + close : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
