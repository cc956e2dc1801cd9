package org.weakmediator.privacy.internal;

import java.util.Objects;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.Stage;

/**
 * Picks a high score in each of T rounds. A round at ε₀ is ε₀²/8-zCDP (Cesar and Rogers, arXiv 2004.07223), so
 * ε₀ = √(8ρ/T) spends ρ in all. See docs/privacy.md, "Exponential mechanism".
 */
public final class ExponentialMechanism {
    private final long scale;
    private final Coins coins;
    private int roundsLeft;

    ExponentialMechanism(Stage stage, long sensitivity, int rounds, Coins coins) {
        this.scale = scale(stage, sensitivity, rounds);
        this.roundsLeft = rounds;
        this.coins = coins;
    }

    /** 2Δ/ε₀: a score that is lower by this much is e times less likely. */
    public static long scale(Stage stage, long sensitivity, int rounds) {
        return NoiseSamplers.scaleAtLeast(
                2.0 * (double) sensitivity / Math.sqrt(8 * Objects.requireNonNull(stage.rho()) / rounds));
    }

    public int select(long[] scores) {
        if (roundsLeft-- <= 0) {
            throw new IllegalStateException("The budget pays for no more rounds.");
        }
        long best = Long.MIN_VALUE;
        for (long score : scores) {
            best = Math.max(best, score);
        }
        // Drawing with replacement matters: without it this is permute-and-flip, which costs more zCDP.
        while (true) {
            int index = (int) coins.below(scores.length);
            if (Bernoulli.expMinus(best - scores[index], scale, coins)) {
                return index;
            }
        }
    }
}
