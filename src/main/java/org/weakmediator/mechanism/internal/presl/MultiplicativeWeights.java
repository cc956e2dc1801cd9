package org.weakmediator.mechanism.internal.presl;

import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.numeric.Softmax;

/** A player's multiplicative weights. They depend on the billboard only through each column's net count of broadcasts. */
final class MultiplicativeWeights {
    private MultiplicativeWeights() {}

    /**
     * Her mix over her permitted options, which starts uniform over them.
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

    /** @param net the broadcasts of a column's cap, less those of its floor */
    static double price(double rate, int net) {
        return rate * net / FixedPointAggregator.UNITS_PER_SEAT;
    }
}
