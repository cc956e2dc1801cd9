package org.weakmediator.mechanism.presl;

import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Plays;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Meter;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Pacer;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Procedure;
import org.weakmediator.mechanism.bestresponse.Enumeration;
import org.weakmediator.mechanism.bestresponse.Moves;
import org.weakmediator.mechanism.permit.Allowance;
import org.weakmediator.mechanism.permit.PermitRule;
import org.weakmediator.privacy.PrivacyBudget;

/** Minimises the loss over all grid points that a profile reaches within h/2, and ends with {@link Moves}. See docs/mechanisms/npresl.md. */
final class NpreslProcedure implements Procedure.Exact {
    /** Loss levels to one seat's range. */
    private static final int LEVELS_A_SEAT = 16;

    private final Problem problem;
    private final Axes axes;
    private final double lipschitz;
    private final int seats;
    private final Grid grid;

    /** @param highestLoss the most, in units, that is sure to be within the plan's bound of the optimum */
    private record Rounded(int[] actions, double highestLoss) {}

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
        return Promises.exact(
                regretBoundAt(seats, null),
                problem.objective() instanceof Objective.None
                        ? null
                        : axes.lossWidth() * (1.0 / LEVELS_A_SEAT / seats + solverError(seats)),
                problem.tolerance() + lipschitz * (4.0 / grid.steps() + 2.0 / seats + 2 * paperRounding),
                Map.of("gridStep", 1.0 / grid.steps(), "slack", allowance(seats).slack()));
    }

    @Override
    public Double regretBoundAt(int crowd, @Nullable PrivacyBudget privacy) {
        if (!axes.hasLoss() && Moves.alwaysEnd(problem.game())) {
            return problem.tolerance();
        }
        double deviation = 0.5 / steps(crowd) + (double) axes.spatial() / crowd + solverError(crowd);
        return allowance(crowd).slack()
                + Math.min(2 * problem.game().stakes(), lipschitz * (2 * deviation + 1.0 / crowd));
    }

    @Override
    public Profile solve(Crowd crowd, Checkpoint checkpoint) {
        int[] best = axes.hasLoss() ? Enumeration.bestEquilibrium(problem, crowd, checkpoint) : null;
        if (best != null) {
            return new Profile(true, best, null);
        }
        Rounded rounded = search(crowd, checkpoint);
        Predicate<int[]> keepsTheLoss =
                moved -> !axes.hasLoss() || lossOf(crowd, moved, new Pacer(checkpoint)) <= rounded.highestLoss;
        return new Profile(true, Moves.finish(problem, crowd, rounded.actions, keepsTheLoss, checkpoint), null);
    }

    private Rounded search(Crowd crowd, Checkpoint checkpoint) {
        ShareTable table = new ShareTable(axes, new Census(crowd, checkpoint), checkpoint);
        PermitRule rule = allowance(seats).rule(problem.game());
        GridSearch.Hit hit = new GridSearch(grid, new Judge.Exact(Judge.TOLERANCE), checkpoint)
                .first(Responses.anywhere(table, rule, checkpoint));
        if (hit == null) {
            throw new IllegalStateException(
                    "No fixed point was found, so the game's Lipschitz constant is understated.");
        }
        Program program = new Program(axes, hit.groups(), checkpoint);
        double[] mix = program.solve(
                        grid.bounds(Cell.of(hit.point()), hit.level()),
                        (lower, upper) -> upper - lower <= Judge.TOLERANCE)
                .mix();
        Seating seating = new Seating(table, rule.at(grid.aggregator(hit.point())), checkpoint);
        return new Rounded(
                seating.actions(crowd, program.vertices(), mix),
                (double) hit.level() * grid.levelStep() + 3.0 * Judge.TOLERANCE);
    }

    /** In the units of the loss column. */
    private double lossOf(Crowd crowd, int[] actions, Pacer pacer) {
        int column = axes.spatial();
        int[] shares = new int[axes.columns()];
        // Every seat starts as one that adds nothing.
        long[] loss = {(long) seats * axes.idleShare(column)};
        Plays.forEach(crowd, actions, (type, action, count) -> {
            pacer.did(count);
            axes.writeShares(type, type.optionOf(action), shares, 0);
            loss[0] += (long) count * (shares[column] - axes.idleShare(column));
        });
        return (double) loss[0];
    }

    private static int steps(int crowd) {
        return (int) Math.ceil(Math.min(2.0 * crowd, 32 * Math.sqrt(crowd)));
    }

    private Allowance allowance(int crowd) {
        return Allowance.of(problem.tolerance(), 1.0 / steps(crowd), lipschitz, 1.0 / crowd);
    }

    /** The threshold and two solutions' tolerances, and the rounding of shares on the way in and out. */
    private static double solverError(int crowd) {
        return (4.0 * Judge.TOLERANCE / crowd + 2) / Meter.SEAT;
    }
}
