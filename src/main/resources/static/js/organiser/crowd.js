// Builds a batch of made-up players, so that an organiser can try a session out.
import {kindOf} from '../kinds/kind.js';
import {playersOf} from './examples.js';

const MOST_ROWS = 1000;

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

/** Rewrites a CSV file's counts to add up to the size. It splits on commas, as the examples' files have no quoted cells. */
function resizeCsv(text, size) {
  const [header, ...rows] = text.trim().split('\n').map(line => line.split(','));
  const withCount = (cells, count) => [...cells.filter((_, i) => header[i] !== 'count'), count].join(',');
  return [withCount(header, 'count'), ...spread(rows, size).map(([cells, count]) => withCount(cells, count))].join('\n');
}

function randomLines({game, form, plan, seats}) {
  const randomType = kindOf(game).randomTypes(game, form ?? {}, plan, seats);
  return Array.from({length: MOST_ROWS}, (_, row) => ({ref: `simulated-${row + 1}`, type: randomType()}));
}
