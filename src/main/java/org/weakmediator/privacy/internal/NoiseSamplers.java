package org.weakmediator.privacy.internal;

import org.weakmediator.privacy.Coins;

/**
 * Draws integer Laplace and Gaussian noise with exactly the right distribution, after Canonne, Kamath and Steinke
 * (arXiv 2004.00010).
 */
final class NoiseSamplers {
    /** The limit on a scale. A long then has room for 500 scales, which a sample passes with probability e^-500. */
    private static final double LARGEST_SCALE = 0x1p54;

    private NoiseSamplers() {}

    /** Rounds a scale of noise up to a whole number, past any floating-point error in computing it. */
    static long scaleAtLeast(double scale) {
        if (!(scale >= 0 && scale < LARGEST_SCALE)) {
            throw new IllegalArgumentException("The noise would be too large to sample; raise epsilon.");
        }
        return (long) (scale * (1 + 1e-14)) + 1;
    }

    /** Draws discrete Laplace noise: P(x) ∝ exp(−|x| / scale). */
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

    /** Draws discrete Gaussian noise, P(x) ∝ exp(−x² / 2σ²), by rejection from Laplace noise of scale σ. */
    static long gaussian(long sigma, Coins coins) {
        while (true) {
            long candidate = laplace(sigma, coins);
            if (Bernoulli.expMinusHalfSquare(Math.abs(Math.abs(candidate) - sigma), sigma, coins)) {
                return candidate;
            }
        }
    }
}
