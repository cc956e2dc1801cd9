// What the pages say of a game's capacities, whatever its kind.
import {h} from './dom.js';
import {kindOf} from './kinds/kind.js';
import {number} from './words.js';

const MOST_UNFOLDED = 8;

/** By name, the capacity of each coordinate of the aggregator that has one. */
export function capacitiesOf(game) {
  const limited = kindOf(game).resources?.(game).filter(({capacity}) => capacity != null) ?? [];
  return new Map(limited.map(({name, capacity}) => [name, capacity]));
}

export const hasCapacities = game => capacitiesOf(game).size > 0;

/** Whether a load is over a capacity by more than rounding. */
export const exceeds = (load, capacity) => load > capacity * (1 + 1e-9);

/** Whether a session's capacities are kept by tolls. `bestresponse` sets none. */
export const hasTolls = (game, {mechanism}) => hasCapacities(game) && mechanism !== 'bestresponse';

/** The sentence that says which switches a regret bound covers, after a space. Empty in a game with no capacities. */
export function boundCovers(game, plan) {
  if (!hasCapacities(game)) {
    return '';
  }
  return hasTolls(game, plan) ? ' That counts the tolls as paid, and only choices that have room.' : ' That counts only choices that have room.';
}

export function overCapacityWarning(game, {overCapacity, aggregator, private: noisy}) {
  if (!overCapacity?.length) {
    return null;
  }
  const capacities = capacitiesOf(game);
  const items = overCapacity.map(name => h('li', {}, h('strong', {}, name),
    ` has a load of ${number(aggregator[name])}, which is ${number(aggregator[name] - capacities.get(name))} over its capacity of ${number(capacities.get(name))}.`));
  return h('div', {id: 'over-capacity', class: 'notice error'},
    h('strong', {}, 'Over capacity. '), 'If everyone follows the advice, some may find no room.',
    noisy && ' These loads have noise, so a small excess may not be real.',
    h('ul', {}, items.slice(0, MOST_UNFOLDED)),
    items.length > MOST_UNFOLDED && h('details', {}, h('summary', {}, `${number(items.length - MOST_UNFOLDED)} more`), h('ul', {}, items.slice(MOST_UNFOLDED))));
}
