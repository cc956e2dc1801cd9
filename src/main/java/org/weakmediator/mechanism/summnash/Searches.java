package org.weakmediator.mechanism.summnash;

import java.util.List;
import java.util.Objects;
import org.weakmediator.game.Scale;
import org.weakmediator.mechanism.Certifier;
import org.weakmediator.mechanism.Meter;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.SparseVector;
import org.weakmediator.privacy.Stage;

/**
 * The budget and the error of two calls to sparse vector, one over the grid and one over the walk. Numbers are on the
 * [0, 1] scale.
 *
 * @param error with probability 1 − β, no query is misjudged by more
 */
record Searches(Stage grid, Stage walk, Stage certificate, double gamma, int steps, double error) {
    /** For the problem's game, stretched to so many seats. */
    static Searches of(Problem problem, int seats, PrivacyBudget budget) {
        Meter meter = new Meter(problem.game());
        double span = meter.span() * seats / problem.game().seats();
        Stage grid = Stage.pure("search", budget, (1 - Certifier.SHARE) / 2);
        long noise = SparseVector.queryScale(grid, meter.sensitivity());
        int steps = Line.stepsFor(span / (double) meter.sensitivity(), (double) noise / (double) meter.sensitivity());
        double margin = SparseVector.margin(noise, problem.beta() / (steps + seats + 2.0));
        return new Searches(
                grid,
                Stage.pure("walk", budget, (1 - Certifier.SHARE) / 2),
                Certifier.stage(budget),
                (double) meter.sensitivity() / span,
                steps,
                (margin + 2) / span + meter.rounding() / meter.span());
    }

    List<Stage> stages() {
        return List.of(grid, walk, certificate);
    }

    /** α. */
    double step() {
        return 1.0 / steps;
    }

    /** The α that the paper's proofs need, at W = 1, for a mechanism that calls sparse vector so many times. */
    static double paperStep(Problem problem, int calls) {
        double logs = Math.log(2.0 * problem.game().seats()) + Math.log(2 * calls / problem.beta());
        return 100
                * new Scale(problem.game()).gamma()
                * logs
                / Objects.requireNonNull(problem.privacy()).epsilon();
    }
}
