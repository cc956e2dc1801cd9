package org.weakmediator.mechanism.internal.tatonnement;

import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.separable.FootprintDifference;
import org.weakmediator.game.internal.separable.PricedGame;

/**
 * Finds actions whose best case, at any loads, is worse than another's worst case. A {@link TruncatedSoftmax} can hold one whose
 * disadvantage is within the cut, and the player is then told the better action instead, which can only lower her regret.
 * Used by one thread.
 */
final class Dominance {
    /** A lead counts only beyond this share of the numbers that make it up, so that rounding cannot make a circle. */
    private static final double ROUNDING = 1e-12;

    private final PricedGame game;
    private final double[] lowest;
    private final double[] highest;
    private final FootprintDifference exchange = new FootprintDifference();

    Dominance(PricedGame game) {
        this.game = game;
        lowest = new double[game.dimensions().size()];
        highest = new double[lowest.length];
        for (int k = 0; k < lowest.length; k++) {
            Range costs = game.price(k).valuesOver(game.aggregatorRange(k));
            lowest[k] = costs.low();
            highest[k] = costs.high();
        }
    }

    /**
     * The option itself, or else one that beats it at every load and that nothing beats so. Whatever beats a better
     * option beats this one too, so one pass is enough.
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

    /** The same for a position in one resource, of which one unit is worth so much to her. */
    int undominatedPosition(int resource, double worth, int position) {
        return worth > highest[resource] ? 1 : worth < lowest[resource] ? -1 : position;
    }

    /** The rival is taken at its dearest and the other at its cheapest, apart from resources that both use alike. */
    private boolean beats(int rival, int action, double worthGained) {
        double lead = worthGained;
        double size = Math.abs(worthGained);
        for (exchange.start(game.uses(action), game.uses(rival)); exchange.next(); ) {
            int k = exchange.dimension();
            double saved = exchange.before() * (exchange.before() > 0 ? lowest[k] : highest[k]);
            double paid = exchange.after() * (exchange.after() > 0 ? highest[k] : lowest[k]);
            lead += saved - paid;
            size += Math.abs(saved) + Math.abs(paid);
        }
        return lead > ROUNDING * size;
    }
}
