// Tells a regret bound that says something from one that is true but useless.
import {kindOf} from './kinds/kind.js';
import {amount} from './words.js';

/**
 * The sentence that calls a bound useless, or null if it is not. It is useless when a player who ignored the crowd
 * altogether would lose no more. The organiser's tolerance is given up on purpose, so it does not count.
 */
export function whyUseless(bound, {game, plan, tolerance}, billboard) {
  const crowding = Math.min(plan.parameters.plausibleStakes ?? plan.stakes, kindOf(game).worstCrowding?.(game, billboard) ?? Infinity);
  const beyondTolerance = bound - (tolerance ?? 0);
  return billboard.private && beyondTolerance > 0 && beyondTolerance >= crowding
    ? `This bound is useless: the whole effect of the crowd is only about ${amount(crowding, game)}.`
    : null;
}
