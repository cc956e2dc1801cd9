// Tells a regret bound that says something from one that is true but useless.
import {kindOf} from './kinds/kind.js';
import {plausibleStakes} from './stakes.js';
import {amount} from './words.js';

/**
 * The sentence that calls a bound useless, or null if it is not. It is useless when a player who ignored the crowd
 * altogether would lose no more. The organiser's tolerance is given up on purpose, so it does not count.
 */
export function whyUseless(bound, {game, plan, tolerance}, billboard) {
  const crowding = effectOfCrowd(game, plan, billboard);
  const beyondTolerance = bound - (tolerance ?? 0);
  return billboard.private && beyondTolerance > 0 && beyondTolerance >= crowding
    ? `This bound is useless: the whole effect of the crowd is only about ${amount(crowding, game)}.`
    : null;
}

function effectOfCrowd(game, plan, billboard) {
  const published = kindOf(game).worstCrowding?.(game, billboard) ?? plausibleStakes(plan);
  // Noise can publish a load that no crowd could make. The stakes limit that, but leave tolls out.
  return Object.values(billboard.tolls ?? {}).some(toll => toll > 0) ? published : Math.min(published, plan.stakes);
}

/** The bound that a billboard leads with: that for most players, unless there is none or it is no lower than the worst case. */
export const leadingBound = certificate => certificate.mostPlayers?.regretBound < certificate.regretBound ? certificate.mostPlayers : certificate;
