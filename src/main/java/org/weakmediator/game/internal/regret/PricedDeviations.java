package org.weakmediator.game.internal.regret;

import java.util.Arrays;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.FootprintDifference;
import org.weakmediator.game.internal.separable.Positions;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.spi.Capacities;

/**
 * Measures a player's regret in a congestion game or a market, with less work and less rounding than the general
 * {@link Deviations}. When it compares two actions, it leaves out each resource that both use alike. An action is open
 * to her only if it has room.
 */
final class PricedDeviations extends Deviations {
    /** The ways in which a switch can change a load: down, not at all, or up. */
    private static final int CHANGES = 3;

    private final PricedGame game;
    private final Capacities capacities;
    // A cache of prices: the last load asked about and its price, for each resource and each way of changing it.
    private final double[] lastLoads;
    private final double[] lastPrices;
    /**
     * For each resource, twice the size of a straight cost's intercept, or else 0. It widens the allowance for
     * rounding: such a cost may be the small difference of a large intercept and a large rise, and rounds as those do.
     */
    private final double[] intercepts;

    private final int[] bestPositions;
    private final FootprintDifference difference = new FootprintDifference();

    PricedDeviations(PricedGame game) {
        super(game);
        this.game = game;
        capacities = game.capacities();
        lastLoads = new double[CHANGES * game.dimensions().size()];
        Arrays.fill(lastLoads, Double.NaN);
        lastPrices = new double[lastLoads.length];
        bestPositions = new int[game.dimensions().size()];
        intercepts = new double[bestPositions.length];
        Arrays.setAll(
                intercepts,
                k -> game.price(k).isStraight() ? 2 * Math.abs(game.price(k).at(0)) : 0);
    }

    @Override
    void compare(PlayerType type, int action) {
        Positions positions = game.positions(type);
        if (positions != null) {
            compareEachDimension(positions, type, game.uses(action));
            return;
        }
        double worth = game.worth(type, type.optionOf(action));
        for (int option = 0; option < type.options(); option++) {
            if (type.action(option) != action) {
                offerSwitch(type, game.uses(action), type.action(option), game.worth(type, option) - worth);
            }
        }
    }

    private void offerSwitch(PlayerType type, Footprint from, int action, double worthGained) {
        double weight = game.weight(type);
        double saved = 0;
        double size = 0;
        for (difference.start(from, game.uses(action)); difference.next(); ) {
            int k = difference.dimension();
            double change = weight * difference.after() - weight * difference.before();
            if (change > 0 && capacities.has(k) && !capacities.fits(k, sumAfter(k, change))) {
                return;
            }
            double paid = cost(k, difference.before(), 0);
            double owed = cost(k, difference.after(), change);
            saved += paid - owed;
            size += Math.abs(paid)
                    + Math.abs(owed)
                    + (Math.abs(difference.before()) + Math.abs(difference.after())) * intercepts[k];
        }
        double sensitivity = game.sensitivity(type);
        offer(action, worthGained + sensitivity * saved, Math.abs(worthGained) + sensitivity * size);
    }

    private void compareEachDimension(Positions positions, PlayerType type, Footprint held) {
        double gain = 0;
        double size = 0;
        for (int k = 0; k < bestPositions.length; k++) {
            int current = (int) held.at(k);
            double worth = positions.unitWorth(type, k);
            double played = current * worth - cost(k, current, 0);
            double best = played;
            bestPositions[k] = current;
            for (int position = -1; position <= 1; position++) {
                double utility = position * worth - cost(k, position, position - current);
                if (utility > best) {
                    best = utility;
                    bestPositions[k] = position;
                }
            }
            gain += best - played;
            size += Math.abs(worth) + Math.abs(best) + Math.abs(played);
        }
        offer(positions.action(bestPositions), gain, size);
    }

    /** What a use of a resource costs once its load has changed by so much. */
    private double cost(int resource, double use, double change) {
        if (use == 0) {
            return 0;
        }
        int slot = CHANGES * resource + 1 + (int) Math.signum(change);
        double load = sumAfter(resource, change);
        if (lastLoads[slot] != load) {
            lastLoads[slot] = load;
            lastPrices[slot] = game.price(resource).at(load);
        }
        return use * lastPrices[slot];
    }
}
