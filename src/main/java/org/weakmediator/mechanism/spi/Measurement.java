package org.weakmediator.mechanism.spi;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.Box;

/**
 * A noisy measurement of the aggregator that the suggestions add up to, with its margins of error. Each array has a
 * number for each coordinate, in the game's units.
 *
 * @param aggregator the estimate that the billboard publishes
 * @param radius how far the true aggregator may lie from that estimate
 * @param truth a box that holds the true aggregator, and still does after any one player switches
 * @param noisy the released sums, before they are brought back into their ranges
 * @param sigmas the standard deviation σ of each one's noise where that is Gaussian, and otherwise null
 * @param leeways how far rounding and one player's switch can move each coordinate
 * @param spareBeta the chance of failure that the box has left for the advice's own bound
 */
public record Measurement(
        double[] aggregator,
        double[] radius,
        Box truth,
        double[] noisy,
        double @Nullable [] sigmas,
        double[] leeways,
        double spareBeta) {}
