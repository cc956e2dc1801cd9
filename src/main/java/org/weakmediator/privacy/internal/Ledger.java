package org.weakmediator.privacy.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;

/**
 * Holds a run to its privacy budget, by being its only source of noise. Each noisy step is paid for with a
 * {@link Stage}. The stages add up to no more than the total, and each is spent once at most.
 *
 * <p>A {@code sensitivity} is the most that one report can change the numbers that the noise hides. For a vector, L1
 * adds up the changes and L2 is their Euclidean length.
 */
public final class Ledger {
    private final List<Stage> unspent;
    private final Coins coins;

    public Ledger(PrivacyBudget total, List<Stage> stages, Coins coins) {
        if (exceeds(stages, Stage::epsilon, total.epsilon()) || exceeds(stages, Stage::delta, total.delta())) {
            throw new IllegalArgumentException("The stages add up to more than the budget.");
        }
        this.unspent = new ArrayList<>(stages);
        this.coins = coins;
    }

    /** Spends a stage on one search for the first query at or below the threshold. */
    public SparseVector sparseVector(Stage stage, long sensitivity, long threshold) {
        return new SparseVector(spend(stage), sensitivity, threshold, coins);
    }

    /** Spends a stage on so many picks of a high score. */
    public ExponentialMechanism exponential(Stage stage, long sensitivity, int rounds) {
        return new ExponentialMechanism(spend(stage), sensitivity, rounds, coins);
    }

    /** Spends a stage on one release of a vector, with Laplace noise. */
    public NoisySums laplace(Stage stage, double l1Sensitivity) {
        return NoisySums.laplace(spend(stage), l1Sensitivity, coins);
    }

    /** Spends a zCDP stage on so many releases of a vector, with Gaussian noise. */
    public NoisySums gaussian(Stage stage, double l2Sensitivity, int rounds) {
        return NoisySums.gaussian(spend(stage), l2Sensitivity, rounds, coins);
    }

    /** A uniform number from 0 to below 1. It depends on no report, and so costs nothing to publish. */
    public double publicFraction() {
        return coins.fraction();
    }

    private Stage spend(Stage stage) {
        if (!unspent.remove(stage)) {
            throw new IllegalStateException(
                    "The stage " + stage.name() + " is not in the budget, or is already spent.");
        }
        return stage;
    }

    private static boolean exceeds(List<Stage> stages, ToDoubleFunction<Stage> cost, double total) {
        BigDecimal sum = stages.stream()
                .map(stage -> new BigDecimal(cost.applyAsDouble(stage)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return sum.compareTo(new BigDecimal(total)) > 0;
    }
}
