package org.weakmediator.mechanism.presl;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Meter;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Procedure;
import org.weakmediator.privacy.PrivacyBudget;

/** Minimises the loss over all grid points that a profile reaches within h/2. See docs/mechanisms/npresl.md. */
final class NpreslProcedure implements Procedure.Exact {
    /** Loss levels to one seat's range. */
    private static final int LEVELS_A_SEAT = 16;

    private final Problem problem;
    private final Axes axes;
    private final double lipschitz;
    private final int seats;
    private final Grid grid;

    NpreslProcedure(Problem problem) {
        this.problem = problem;
        axes = new Axes(problem);
        lipschitz = problem.game().lipschitz();
        seats = problem.game().seats();
        double leeway = axes.span() / (2.0 * steps(seats)) + seats;
        grid = new Grid(axes, steps(seats), axes.hasLoss() ? (long) LEVELS_A_SEAT * seats : 0, leeway);
    }

    @Override
    public Promises promises() {
        double paperRounding = Math.sqrt(Math.log((2.0 * axes.spatial() + 2) / problem.beta()) / (2.0 * seats));
        return new Promises(
                regretBoundAt(seats, null),
                problem.objective() instanceof Objective.None
                        ? null
                        : axes.lossWidth() * (1.0 / LEVELS_A_SEAT / seats + solverError(seats)),
                problem.tolerance() + lipschitz * (4.0 / grid.steps() + 2.0 / seats + 2 * paperRounding),
                Map.of("gridStep", 1.0 / grid.steps(), "slack", slack(seats)));
    }

    @Override
    public Double regretBoundAt(int crowd, @Nullable PrivacyBudget privacy) {
        double deviation = 0.5 / steps(crowd) + (double) axes.spatial() / crowd + solverError(crowd);
        return slack(crowd) + Math.min(2 * problem.game().stakes(), lipschitz * (2 * deviation + 1.0 / crowd));
    }

    @Override
    public Profile solve(Crowd crowd, Checkpoint checkpoint) {
        ShareTable table = new ShareTable(axes, new Census(crowd));
        GridSearch.Hit hit = new GridSearch(grid, new Judge.Exact(Judge.TOLERANCE), checkpoint)
                .first(Responses.anywhere(table, slack(seats)));
        if (hit == null) {
            throw new IllegalStateException(
                    "No fixed point was found, so the game's Lipschitz constant is understated.");
        }
        Program program = new Program(axes, hit.groups(), checkpoint);
        double[] mix = program.solve(
                        grid.bounds(Cell.of(hit.point()), hit.level()),
                        (lower, upper) -> upper - lower <= Judge.TOLERANCE)
                .mix();
        Seating seating = new Seating(table, problem.game().payoffsAt(grid.aggregator(hit.point())), slack(seats));
        return new Profile(true, seating.actions(crowd, program.vertices(), mix));
    }

    private static int steps(int crowd) {
        return (int) Math.ceil(Math.min(2.0 * crowd, 32 * Math.sqrt(crowd)));
    }

    private double slack(int crowd) {
        return problem.tolerance() + lipschitz * (1.0 / crowd + 1.0 / steps(crowd));
    }

    /** The threshold and two solutions' tolerances, and the rounding of shares on the way in and out. */
    private static double solverError(int crowd) {
        return (4.0 * Judge.TOLERANCE / crowd + 2) / Meter.SEAT;
    }
}
