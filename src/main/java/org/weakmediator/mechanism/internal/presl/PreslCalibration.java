package org.weakmediator.mechanism.internal.presl;

import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.weakmediator.mechanism.internal.advice.ActionCertifier;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.presl.search.QueryCutoffs;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.ExponentialMechanism;
import org.weakmediator.privacy.internal.SparseVector;

/**
 * PRESL's parameters: how it splits the privacy budget, how fine its grid is, and how long {@link DistMw} runs.
 * Distances are on the [0, 1] scale. docs/mechanisms/presl.md derives them.
 *
 * @param steps the number of grid steps on each axis
 * @param threshold the value at or below which a query fires, before noise: half a grid step and a margin for the
 *     noise, h/2 + lo, plus the solver's error
 * @param rounds T, the number of rounds of DistMW
 * @param rate the rate at which players update their weights in those rounds
 * @param deviation how far the suggestions' aggregator may lie from the chosen point ŝ, and their loss above the chosen
 *     level ŷ
 */
record PreslCalibration(
        Stage search,
        Stage weights,
        List<Stage> certificate,
        int steps,
        double threshold,
        int rounds,
        double rate,
        double deviation) {
    /**
     * The sensitivity of a query, in fixed-point units. It is one seat's range plus twice the solver's tolerance, since
     * the query is solved only to that tolerance on each of two crowds that differ in one report.
     */
    static final long SEARCH_SENSITIVITY = FixedPointAggregator.UNITS_PER_SEAT + 2L * QueryCutoffs.TOLERANCE;

    private static final int SPLITS = 32;
    private static final int MOST_ROUNDS = 1 << 20;
    private static final int ROUNDS_AT_ANY_TOLERANCE = 1 << 12;

    /**
     * The public facts that calibration reads.
     *
     * @param looseness ζ/L: the tolerance over the Lipschitz constant
     */
    record Shape(int seats, int axes, boolean hasLoss, int actions, double looseness, double beta) {
        int constraints() {
            return 2 * axes + (hasLoss ? 1 : 0);
        }

        double queries(int steps) {
            return Math.pow(steps + 1.0, axes + (hasLoss ? 1 : 0));
        }
    }

    /**
     * The calibration whose split of the budget gives the lowest regret bound. Splits are compared by a closed-form
     * bound on the Gamma quantile, and the winner gets the exact one.
     */
    static PreslCalibration best(Shape shape, PrivacyBudget budget) {
        double bestShare = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int split = 1; split < SPLITS; split++) {
            double share = (1 - ActionCertifier.SHARE) * Math.pow((double) split / SPLITS, 2);
            PreslCalibration candidate = of(shape, budget, share, false);
            if (candidate.step() + 2 * candidate.deviation < bestCost) {
                bestCost = candidate.step() + 2 * candidate.deviation;
                bestShare = share;
            }
        }
        return of(shape, budget, bestShare, true);
    }

    /** The distance h between grid points, on the [0, 1] scale. */
    double step() {
        return 1.0 / steps;
    }

    private static PreslCalibration of(Shape shape, PrivacyBudget budget, double searchShare, boolean exact) {
        Stage search = Stage.pure("search", budget, searchShare);
        Stage weights = Stage.concentrated("weights", budget, 1 - ActionCertifier.SHARE - searchShare);
        double span = (double) shape.seats * FixedPointAggregator.UNITS_PER_SEAT;
        long noise = SparseVector.queryScale(search, SEARCH_SENSITIVITY);
        int steps = (int) Math.ceil(Math.min(span / (3.0 * (double) noise), 16 * Math.sqrt(shape.seats)));
        double solverError = (double) QueryCutoffs.TOLERANCE / span + 1.0 / FixedPointAggregator.UNITS_PER_SEAT;
        double threshold = 0.5 / steps + SparseVector.margin(noise, shape.beta / 6) / span + solverError;
        double overshoot = SparseVector.margin(noise, shape.beta / 6 / shape.queries(steps)) / span + solverError;
        int rounds = rounds(shape, weights);
        double sampling = Math.sqrt(Math.log(6.0 * (shape.axes + 1) / shape.beta) / (2.0 * shape.seats));
        return new PreslCalibration(
                search,
                weights,
                ActionCertifier.stages(budget),
                steps,
                threshold,
                rounds,
                Math.sqrt(8 * Math.log(shape.actions) / rounds),
                threshold
                        + overshoot
                        + learningError(shape, rounds)
                        + selectionError(shape, weights, rounds, exact)
                        + sampling
                        + 2.0 / FixedPointAggregator.UNITS_PER_SEAT);
    }

    /**
     * The number of rounds T. The learning error falls as 1/√T and the selection error grows as √T, so the best T makes
     * them equal.
     */
    private static int rounds(Shape shape, Stage weights) {
        // With a wide tolerance most players have a choice in every round, and more rounds barely move the bound.
        double enough =
                Math.max(ROUNDS_AT_ANY_TOLERANCE, 128 * Math.log(shape.actions + 1.0) / Math.pow(shape.looseness, 2));
        int rounds = 1;
        for (int refinement = 0; refinement < 4; refinement++) {
            double balanced = rounds * learningError(shape, rounds) / selectionError(shape, weights, rounds, false);
            rounds = (int) Math.max(1, Math.min(Math.min(enough, MOST_ROUNDS), Math.rint(balanced)));
        }
        return rounds;
    }

    private static double learningError(Shape shape, int rounds) {
        return Math.sqrt(Math.log(shape.actions) / (2.0 * rounds));
    }

    private static double selectionError(Shape shape, Stage weights, int rounds, boolean exact) {
        double log = Math.log(3 / shape.beta);
        double quantile = exact
                ? GammaDistribution.of(rounds, 1).inverseSurvivalProbability(shape.beta / 3)
                : rounds + Math.sqrt(2 * rounds * log) + log;
        double scale = (double) ExponentialMechanism.scale(weights, FixedPointAggregator.UNITS_PER_SEAT, rounds)
                / FixedPointAggregator.UNITS_PER_SEAT
                / shape.seats;
        return scale * (Math.log(Math.max(1, shape.constraints())) + quantile / rounds);
    }
}
