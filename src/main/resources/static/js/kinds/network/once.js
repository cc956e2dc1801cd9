// Remembers what has been worked out from a game or a billboard, since a city's is too large to go through for every view.

/** Wraps a function so that it runs once for each object that is its first argument. */
export function oncePer(work) {
  const results = new WeakMap();
  return (key, ...rest) => {
    if (!results.has(key)) {
      results.set(key, work(key, ...rest));
    }
    return results.get(key);
  };
}
