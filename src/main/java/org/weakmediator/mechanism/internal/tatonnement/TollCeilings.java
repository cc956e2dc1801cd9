package org.weakmediator.mechanism.internal.tatonnement;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.internal.steering.CapacityMargins;
import org.weakmediator.mechanism.internal.steering.CapacityTolls;

/**
 * Works out the toll at which anyone who can leave a resource of a congestion game would do so. It sees only smoothed
 * noisy loads and the public game.
 */
final class TollCeilings implements CapacityTolls.Ceilings {
    /** The most full resources in a chain that a ceiling allows for. */
    private static final int LONGEST_CHAIN = 16;

    private final PricedGame game;

    /** By resource, the load from which it counts as full: twice its margin under its capacity. */
    private final double[] fullFrom;

    /** The most that one action can be worth over another, in the unit of the prices. */
    private final double worth;

    /** By resource, the least amount in which an action uses it. */
    private final double[] smallestUses;

    /**
     * @param tolerance the most that an objective takes off an action's worth
     * @param margin by resource, for those in {@link CapacityMargins#reachable}
     */
    TollCeilings(PricedGame game, double tolerance, CapacityMargins margins, IntToDoubleFunction margin) {
        fullFrom = new double[game.dimensions().size()];
        Arrays.setAll(
                fullFrom,
                k -> margins.isReachable(k)
                        ? game.capacities().at(k) - 2 * margin.applyAsDouble(k)
                        : Double.POSITIVE_INFINITY);
        this.game = game;
        worth = (Objects.requireNonNull(game.valueRange()).width() + tolerance)
                / game.sensitivityRange().low();
        smallestUses = new double[game.dimensions().size()];
        Arrays.fill(smallestUses, Double.POSITIVE_INFINITY);
        for (int action = 0; action < game.actions().size(); action++) {
            game.uses(action)
                    .asMap()
                    .forEach((k, amount) -> smallestUses[k] = Math.min(smallestUses[k], Math.abs(amount)));
        }
    }

    /** By resource, a toll that outweighs any difference in worth, and any in what the actions cost at these loads. */
    @Override
    public IntToDoubleFunction at(IntToDoubleFunction loads) {
        double[] costs = new double[smallestUses.length];
        Arrays.setAll(costs, k -> game.price(k).at(loads.applyAsDouble(k)));
        DoubleSummaryStatistics bills = IntStream.range(0, game.actions().size())
                .mapToDouble(action -> game.uses(action).dot(costs))
                .summaryStatistics();
        double most = chain(loads) * (worth + (bills.getMax() - bills.getMin()));
        return k -> (most > 0 ? most : 1) / smallestUses[k];
    }

    /**
     * How many full resources a toll may have to push players through, each adding to it, before they reach an action
     * with room. Where no action has room, higher tolls would not help, and it is 1.
     */
    private int chain(IntToDoubleFunction loads) {
        IntPredicate isFull = k -> loads.applyAsDouble(k) > fullFrom[k];
        boolean anyRoom = IntStream.range(0, game.actions().size())
                .anyMatch(action -> Arrays.stream(game.touchedBy(action)).noneMatch(isFull));
        long full = IntStream.range(0, fullFrom.length).filter(isFull).count();
        return anyRoom ? (int) Math.max(1, Math.min(LONGEST_CHAIN, full)) : 1;
    }
}
