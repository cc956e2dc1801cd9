package org.weakmediator.mechanism.internal.summnash;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.ActionCertifier;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.SparseVector;

/**
 * Sets the parameters of {@code psummnash} and {@code pselect}: how they split the privacy budget, how fine their grid
 * is, and how far noise can mislead them. Each calls sparse vector twice, over the grid and along a {@link SmoothWalk}.
 * Distances are on the [0, 1] scale.
 *
 * @param gamma γ, the most that one seat moves the aggregator
 * @param steps the number of steps in the grid
 * @param error with probability 1 − β, no query is misjudged by more than this
 */
record SearchCalibration(Stage grid, Stage walk, List<Stage> certificate, double gamma, int steps, double error) {
    /** Calibrates for the problem's game, as if it had this many seats. */
    static SearchCalibration of(Problem problem, int seats, PrivacyBudget budget) {
        FixedPointAggregator fixedPoint = new FixedPointAggregator(problem.game());
        double span = fixedPoint.span() * seats / problem.game().seats();
        Stage grid = Stage.pure("search", budget, (1 - ActionCertifier.SHARE) / 2);
        long noise = SparseVector.queryScale(grid, fixedPoint.sensitivity());
        int steps = LineGrid.stepsFor(
                span / (double) fixedPoint.sensitivity(), (double) noise / (double) fixedPoint.sensitivity());
        double margin = SparseVector.margin(noise, problem.beta() / (steps + seats + 2.0));
        return new SearchCalibration(
                grid,
                Stage.pure("walk", budget, (1 - ActionCertifier.SHARE) / 2),
                ActionCertifier.stages(budget),
                (double) fixedPoint.sensitivity() / span,
                steps,
                (margin + 2) / span + fixedPoint.rounding() / fixedPoint.span());
    }

    List<Stage> stages() {
        return Stream.concat(Stream.of(grid, walk), certificate.stream()).toList();
    }

    /** The distance α between grid points, on the [0, 1] scale. */
    double step() {
        return 1.0 / steps;
    }

    /**
     * The grid step α that the paper's proofs need, at its W = 1, for a mechanism that calls sparse vector so many
     * times.
     */
    static double paperStep(Problem problem, int calls) {
        double logs = Math.log(2.0 * problem.game().seats()) + Math.log(2 * calls / problem.beta());
        return 100
                * new Scale(problem.game()).gamma()
                * logs
                / Objects.requireNonNull(problem.privacy()).epsilon();
    }
}
