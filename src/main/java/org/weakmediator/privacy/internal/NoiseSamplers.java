package org.weakmediator.privacy.internal;

import org.weakmediator.privacy.Coins;

/** Exact samplers on the integers, after Canonne, Kamath and Steinke (arXiv 2004.00010). */
final class NoiseSamplers {
    /** Leaves room for 500 scales in a long, which a sample passes with probability e^-500. */
    private static final double LARGEST_SCALE = 0x1p54;

    private NoiseSamplers() {}

    /** Rounds a scale up, past any error in computing it. */
    static long scaleAtLeast(double scale) {
        if (!(scale >= 0 && scale < LARGEST_SCALE)) {
            throw new IllegalArgumentException("The noise would be too large to sample; raise epsilon.");
        }
        return (long) (scale * (1 + 1e-14)) + 1;
    }

    /** P(x) ∝ exp(−|x| / scale). */
    static long laplace(long scale, Coins coins) {
        while (true) {
            long magnitude = coins.below(scale);
            if (!Bernoulli.expMinus(magnitude, scale, coins)) {
                continue;
            }
            while (Bernoulli.expMinus(1, 1, coins)) {
                magnitude = Math.addExact(magnitude, scale);
            }
            boolean negative = coins.flip();
            if (!negative || magnitude != 0) {
                return negative ? -magnitude : magnitude;
            }
        }
    }

    /** P(x) ∝ exp(−x² / 2σ²), by rejection from the Laplace distribution of scale σ. */
    static long gaussian(long sigma, Coins coins) {
        while (true) {
            long candidate = laplace(sigma, coins);
            if (Bernoulli.expMinusHalfSquare(Math.abs(Math.abs(candidate) - sigma), sigma, coins)) {
                return candidate;
            }
        }
    }
}
