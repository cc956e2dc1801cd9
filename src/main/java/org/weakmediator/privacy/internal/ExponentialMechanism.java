package org.weakmediator.privacy.internal;

import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.Stage;

/**
 * Privately picks a nearly best one of several scores, once in each of T rounds. A higher score is exponentially more
 * likely to be picked.
 *
 * <p>A round at ε₀ is ε₀²/8-zCDP (Cesar and Rogers, arXiv 2004.07223), so ε₀ = √(8ρ/T) spends the stage's ρ in all. A
 * pure stage has ε₀ = ε/T. See docs/privacy.md, "Exponential mechanism".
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

    /**
     * The gap between two scores that makes the lower e times less likely: 2Δ/ε₀, rounded up. The sensitivity Δ is the
     * most that one report can change a score.
     */
    public static long scale(Stage stage, long sensitivity, int rounds) {
        Double rho = stage.rho();
        return NoiseSamplers.scaleAtLeast(
                2.0 * (double) sensitivity / (rho == null ? stage.epsilon() / rounds : Math.sqrt(8 * rho / rounds)));
    }

    /** Spends one round, and returns the index of the score that it picked. */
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
