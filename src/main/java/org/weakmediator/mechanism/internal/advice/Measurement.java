package org.weakmediator.mechanism.internal.advice;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.Box;

/**
 * What the certificate's release shows of the realised aggregator, in the game's units.
 *
 * @param truth holds the aggregator, and still does after any one player switches
 * @param noisy the released sums, before they are brought back into their ranges
 * @param deviations the σ of each one's noise where that is Gaussian, and otherwise null
 * @param leeways how far rounding and one player's switch can move each coordinate
 * @param spareBeta the chance of failure that the box has left for the advice's own bound
 */
public record Measurement(
        Box truth, double[] noisy, double @Nullable [] deviations, double[] leeways, double spareBeta) {}
