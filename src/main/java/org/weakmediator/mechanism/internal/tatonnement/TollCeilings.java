package org.weakmediator.mechanism.internal.tatonnement;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.internal.steering.CapacityTolls;

/**
 * Works out the toll at which anyone who can leave a resource of a congestion game would do so. It sees only smoothed
 * noisy loads and the public game.
 */
final class TollCeilings implements CapacityTolls.Ceilings {
    private final PricedGame game;

    /** The most that one action can be worth over another, in the unit of the prices. */
    private final double worth;

    /** By resource, the least amount in which an action uses it. */
    private final double[] smallestUses;

    /** @param tolerance the most that an objective takes off an action's worth */
    TollCeilings(PricedGame game, double tolerance) {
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
        double most = worth + (bills.getMax() - bills.getMin());
        return k -> (most > 0 ? most : 1) / smallestUses[k];
    }
}
