package org.weakmediator.privacy.internal;

import java.util.Objects;
import java.util.function.LongSupplier;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.Stage;

/**
 * Makes a vector of sums private by adding independent integer noise to each, as many times as its stage pays for. See
 * docs/privacy.md, "Noisy sums".
 */
public final class NoisySums {
    private final LongSupplier noise;
    private int releasesLeft;

    private NoisySums(int releases, LongSupplier noise) {
        this.releasesLeft = releases;
        this.noise = noise;
    }

    static NoisySums laplace(Stage stage, double l1Sensitivity, Coins coins) {
        long scale = laplaceScale(stage, l1Sensitivity);
        return new NoisySums(1, () -> NoiseSamplers.laplace(scale, coins));
    }

    static NoisySums gaussian(Stage stage, double l2Sensitivity, int rounds, Coins coins) {
        long sigma = gaussianSigma(stage, l2Sensitivity, rounds);
        return new NoisySums(rounds, () -> NoiseSamplers.gaussian(sigma, coins));
    }

    /** The scale of the Laplace noise for one release: Δ₁/ε rounded up, where Δ₁ is the L1 sensitivity. */
    public static long laplaceScale(Stage stage, double l1Sensitivity) {
        return NoiseSamplers.scaleAtLeast(l1Sensitivity / stage.epsilon());
    }

    /** The σ of the Gaussian noise for T rounds: Δ₂·√(T/2ρ) rounded up, where Δ₂ is the L2 sensitivity. */
    public static long gaussianSigma(Stage stage, double l2Sensitivity, int rounds) {
        return NoiseSamplers.scaleAtLeast(
                l2Sensitivity * Math.sqrt(rounds / (2 * Objects.requireNonNull(stage.rho()))));
    }

    /** Spends one release, and returns a copy of the sums with fresh noise. */
    public long[] release(long[] exact) {
        if (releasesLeft-- <= 0) {
            throw new IllegalStateException("The budget pays for no more releases.");
        }
        long[] noisy = new long[exact.length];
        for (int i = 0; i < exact.length; i++) {
            noisy[i] = Math.addExact(exact[i], noise.getAsLong());
        }
        return noisy;
    }
}
