package org.weakmediator.mechanism.internal.tatonnement;

import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.separable.FootprintDifference;
import org.weakmediator.game.internal.separable.PricedGame;

/**
 * Keeps tâtonnement from suggesting an action that is worse than another whatever the crowd does, by suggesting the
 * better one instead. That can only lower the player's regret.
 *
 * <p>Such an action is <em>dominated</em>: its best case at any loads is worse than another's worst case. It can be
 * drawn because {@link TruncatedSoftmax} gives some chance to every option that is close to her best. Used by one
 * thread.
 */
final class Dominance {
    /** A lead counts only beyond this share of the numbers that make it up, so that rounding cannot make a circle. */
    private static final double ROUNDING = 1e-12;

    private final PricedGame game;
    private final double[] lowest;
    private final double[] highest;
    private final FootprintDifference difference = new FootprintDifference();

    Dominance(PricedGame game) {
        this.game = game;
        lowest = new double[game.dimensions().size()];
        highest = new double[lowest.length];
        for (int k = 0; k < lowest.length; k++) {
            Range costs = game.price(k).valuesOver(game.aggregatorRange(k));
            lowest[k] = costs.low();
            // A toll has no ceiling.
            highest[k] = game.capacities().canBePassed(game, k) ? Double.POSITIVE_INFINITY : costs.high();
        }
    }

    /**
     * The option to suggest in place of this one: itself, or else one that dominates it and that nothing dominates.
     * Whatever dominates a better option dominates this one too, so one pass is enough.
     *
     * @param worths her options' worths, in the unit of the prices
     */
    int undominated(PlayerType type, double[] worths, int option) {
        int best = option;
        for (int rival = 0; rival < type.options(); rival++) {
            if (rival != best && beats(type.action(rival), type.action(best), worths[rival] - worths[best])) {
                best = rival;
            }
        }
        return best;
    }

    /**
     * The position, of -1, 0 or 1, to suggest in place of this one in a single resource. It is 1 if a unit's
     * {@code worth} to her is above every possible price, -1 if it is below them all, and otherwise unchanged.
     */
    int undominatedPosition(int resource, double worth, int position) {
        return worth > highest[resource] ? 1 : worth < lowest[resource] ? -1 : position;
    }

    /**
     * Whether the rival dominates the action. The rival is taken at its dearest and the action at its cheapest, apart
     * from resources that both use alike.
     */
    private boolean beats(int rival, int action, double worthGained) {
        double lead = worthGained;
        double size = Math.abs(worthGained);
        for (difference.start(game.uses(action), game.uses(rival)); difference.next(); ) {
            int k = difference.dimension();
            double saved = difference.before() * (difference.before() >= 0 ? lowest[k] : highest[k]);
            double paid = difference.after() * (difference.after() > 0 ? highest[k] : lowest[k]);
            lead += saved - paid;
            size += Math.abs(saved) + Math.abs(paid);
        }
        return lead > ROUNDING * size;
    }
}
