// Made-up players, to try a session out.
import {actionsOf} from '../game.js';
import {playersOf} from './examples.js';

const MOST_ROWS = 1000;
const MOST_OPTIONS = 12;

/** A batch of so many players: an example's own crowd, resized, or random types within the game's limits. */
export async function simulatedBatch(size, session, example) {
  if (example?.players.endsWith('.csv')) {
    return {type: 'text/csv', body: resizeCsv(await playersOf(example), size)};
  }
  const lines = example ? (await playersOf(example)).trim().split('\n').map(line => JSON.parse(line)) : randomLines(session);
  return {type: 'application/x-ndjson', body: spread(lines, size).map(([line, count]) => JSON.stringify({...line, count})).join('\n')};
}

/** Pairs rows with counts that add up to the size. */
function spread(rows, size) {
  const used = rows.slice(0, size);
  return used.map((row, i) => [row, Math.floor(size / used.length) + (i < size % used.length ? 1 : 0)]);
}

/** The examples' files have no quoted cells. */
function resizeCsv(text, size) {
  const [header, ...rows] = text.trim().split('\n').map(line => line.split(','));
  const withCount = (cells, count) => [...cells.filter((_, i) => header[i] !== 'count'), count].join(',');
  return [withCount(header, 'count'), ...spread(rows, size).map(([cells, count]) => withCount(cells, count))].join('\n');
}

function randomLines({game, plan}) {
  const limits = game.limits ?? {};
  const actions = actionsOf(game).map(action => action.name);
  const each = (names, draw) => Object.fromEntries(names.map(name => [name, draw(name)]));
  const leanings = each(game.securities ?? [], () => 0.6 * Math.random());
  return Array.from({length: MOST_ROWS}, (_, row) => {
    const type = {};
    if (game.kind === 'market') {
      type.beliefs = each(game.securities, name => around([leanings[name], leanings[name] + 0.4]));
    } else if (actions.length > MOST_OPTIONS) {
      type.allowed = [...new Set(Array.from({length: MOST_OPTIONS}, () => actions[Math.floor(Math.random() * actions.length)]))];
    }
    if (game.kind !== 'market' || limits.value?.[0] > 0 || limits.value?.[1] < 0) {
      type.values = each(type.allowed ?? actions, () => around(limits.value ?? [0, Math.min(plan.stakes, 1e9) || 1]));
    }
    for (const trait of ['weight', 'sensitivity'].filter(name => limits[name])) {
      type[trait] = around(limits[trait]);
    }
    return {ref: `simulated-${row + 1}`, type};
  });
}

function around([low, high]) {
  return Math.min(high, low + (high - low) * (Math.random() + Math.random()) / 2);
}
