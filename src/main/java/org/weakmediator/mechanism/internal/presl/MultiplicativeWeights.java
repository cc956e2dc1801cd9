package org.weakmediator.mechanism.internal.presl;

import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.numeric.Softmax;

/**
 * Computes the chance that a player takes each permitted option, in one round of PRESL's second step ({@link DistMw}).
 * An option grows less likely the more it adds to the sums that earlier rounds found too high, and more likely for
 * those found too low.
 *
 * <p>Each sum, an axis of the aggregator or the loss, is a <em>column</em>, and what an option adds to it is its
 * <em>share</em>. Earlier rounds matter only through one count for each column: how often its cap was picked, less how
 * often its floor was.
 */
final class MultiplicativeWeights {
    private MultiplicativeWeights() {}

    /**
     * Writes into {@code mix} the chance of each of her permitted options. They are equal while all prices are 0.
     *
     * @param starts where each permitted option's shares start
     * @param prices what one unit of each column has cost so far, from {@link #price}
     */
    static void mix(int[] shares, int[] starts, int options, double[] prices, double[] mix) {
        for (int option = 0; option < options; option++) {
            double loss = 0;
            for (int column = 0; column < prices.length; column++) {
                loss += prices[column] * shares[starts[option] + column];
            }
            mix[option] = -loss;
        }
        Softmax.apply(mix, options);
    }

    /**
     * What one unit of a column's share takes off the logarithm of an option's weight.
     *
     * @param net how often the column's cap has been picked, less how often its floor has
     */
    static double price(double rate, int net) {
        return rate * net / FixedPointAggregator.UNITS_PER_SEAT;
    }
}
