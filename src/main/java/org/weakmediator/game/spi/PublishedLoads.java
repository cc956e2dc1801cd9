package org.weakmediator.game.spi;

import org.weakmediator.game.Game;
import org.weakmediator.game.Range;

/**
 * What a billboard says of the crowd, as arrays by coordinate of the aggregator. A player's own regret bound follows
 * from this, her type and her action.
 *
 * @param isPrivate whether the mechanism is private. If not, a bound may read the other reports too.
 * @param aggregator empty for a mechanism that publishes none
 * @param radius how far the true aggregator may lie from that
 * @param tolls what is added to each resource's cost to keep its capacity; 0 for all others
 * @param mostRegret the certificate's bound for every player, or infinity where there is none
 */
public record PublishedLoads(
        boolean isPrivate, double[] aggregator, double[] radius, double[] tolls, double mostRegret) {

    /** The range in which a coordinate's true value lies. */
    public Range range(Game game, int coordinate) {
        Range possible = game.aggregatorRange(coordinate);
        return new Range(
                possible.clamp(aggregator[coordinate] - radius[coordinate]),
                possible.clamp(aggregator[coordinate] + radius[coordinate]));
    }
}
