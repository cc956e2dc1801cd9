// Remembers what has been worked out from a game, since a city's network is too large to go through for every view.

/** Wraps a function of a game so that it runs once for each game. */
export function oncePerGame(work) {
  const results = new WeakMap();
  return game => {
    if (!results.has(game)) {
      results.set(game, work(game));
    }
    return results.get(game);
  };
}
