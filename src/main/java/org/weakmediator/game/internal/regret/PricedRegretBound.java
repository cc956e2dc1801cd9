package org.weakmediator.game.internal.regret;

import java.util.Arrays;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.FootprintDifference;
import org.weakmediator.game.internal.separable.Positions;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.game.spi.PublishedLoads;

/**
 * A player's own bound in a congestion game or a market. A resource that both actions use alike cancels, tolls count,
 * and an action that is sure to have no room for her is left out.
 */
final class PricedRegretBound implements RegretBound {
    private final PricedGame game;
    private final Capacities capacities;
    private final double[] tolls;
    private final Range[] loads;

    /** Each resource's price at those loads. */
    private final Range[] prices;

    // A cache of the same after a switch: for each resource, the last change of its load and the prices then.
    private final double[] lastChanges;
    private final Range[] changedPrices;

    private final FootprintDifference difference = new FootprintDifference();

    PricedRegretBound(PricedGame game, PublishedLoads published) {
        this.game = game;
        capacities = game.capacities();
        tolls = published.tolls();
        loads = new Range[game.dimensions().size()];
        Arrays.setAll(loads, k -> published.range(game, k));
        prices = new Range[loads.length];
        Arrays.setAll(prices, k -> game.price(k).valuesOver(loads[k]).plus(tolls[k]));
        lastChanges = new double[loads.length];
        changedPrices = prices.clone();
    }

    @Override
    public double of(PlayerType type, int action) {
        Footprint own = game.uses(action);
        Positions positions = game.positions(type);
        if (positions != null) {
            return byDimension(positions, type, own);
        }
        double worth = game.worth(type, type.optionOf(action));
        double bound = 0;
        for (int option = 0; option < type.options(); option++) {
            if (type.action(option) != action) {
                bound = Math.max(
                        bound, gain(type, own, game.uses(type.action(option)), game.worth(type, option) - worth));
            }
        }
        return bound;
    }

    private double gain(PlayerType type, Footprint own, Footprint rival, double worthGained) {
        double weight = game.weight(type);
        double saved = 0;
        double size = 0;
        for (difference.start(own, rival); difference.next(); ) {
            int k = difference.dimension();
            double change = weight * (difference.after() - difference.before());
            if (change > 0 && !capacities.fits(k, loads[k].low() + change)) {
                return 0;
            }
            double paid = mostPaid(k, difference.before());
            double owed = leastOwed(k, difference.after(), change);
            saved += paid - owed;
            size += Math.abs(paid) + Math.abs(owed);
        }
        double sensitivity = game.sensitivity(type);
        return worthGained + sensitivity * saved + Deviations.ROUNDING * (Math.abs(worthGained) + sensitivity * size);
    }

    /** A trader who chooses in each security on its own can gain the most in each at once. */
    private double byDimension(Positions positions, PlayerType type, Footprint held) {
        double bound = 0;
        for (int k = 0; k < loads.length; k++) {
            int current = (int) held.at(k);
            double gain = 0;
            for (int position = -1; position <= 1; position++) {
                int change = position - current;
                if (change != 0) {
                    gain = Math.max(
                            gain,
                            change * positions.unitWorth(type, k)
                                    + mostPaid(k, current)
                                    - leastOwed(k, position, change));
                }
            }
            bound += gain;
        }
        return bound;
    }

    private double mostPaid(int resource, double use) {
        return use * (use > 0 ? prices[resource].high() : prices[resource].low());
    }

    /** The least that a use of a resource costs once its load has changed by so much. */
    private double leastOwed(int resource, double use, double change) {
        if (use == 0) {
            return 0;
        }
        if (lastChanges[resource] != change) {
            lastChanges[resource] = change;
            Range possible = game.aggregatorRange(resource);
            Range after = new Range(
                    possible.clamp(loads[resource].low() + change), possible.clamp(loads[resource].high() + change));
            changedPrices[resource] = game.price(resource).valuesOver(after).plus(tolls[resource]);
        }
        return use * (use > 0 ? changedPrices[resource].low() : changedPrices[resource].high());
    }
}
