// Warns of a game that the server would take, but that is unlikely to be what the organiser means.
import {number, some} from '../../../words.js';
import {build, rowsOf, slotsOf} from './model.js';

/** Sentences about a finished model. */
export function doubtsAbout(model, seats) {
  const {game, form, loss} = build(model);
  const [lightest, heaviest] = game.limits?.weight ?? [1, 1];
  const capacities = game.resources.map(({capacity = Infinity}) => capacity);
  const mostPlayers = Math.floor(capacities.reduce((sum, capacity) => sum + Math.floor(capacity / lightest), 0) / (form.span ?? 1));
  const gone = model.discourage.filter(name => ![...rowsOf(model), ...slotsOf(model)].includes(name));
  return [
    mostPlayers < seats && `There is room for at most ${number(mostPlayers)} of the ${number(seats)} people. If more answer, the advice will exceed the capacities.`,
    Math.min(...capacities) >= seats * heaviest && capacities.some(Number.isFinite)
      && `Everyone together adds at most ${number(seats * heaviest)}, so no capacity can be reached. Check that it is in the same unit as the load.`,
    gone.length > 0 && !loss && `You wanted fewer people at ${some(gone)}, which is no longer a choice. Tick another under "Send fewer people to".`,
  ].filter(Boolean);
}
