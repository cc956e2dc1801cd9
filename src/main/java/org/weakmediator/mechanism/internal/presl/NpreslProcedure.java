package org.weakmediator.mechanism.internal.presl;

import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.bestresponse.BestResponseDynamics;
import org.weakmediator.mechanism.internal.bestresponse.ProfileEnumeration;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.permit.Allowance;
import org.weakmediator.mechanism.internal.permit.PermitRule;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.internal.presl.program.LinearProgram;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;
import org.weakmediator.mechanism.internal.presl.search.CellResponses;
import org.weakmediator.mechanism.internal.presl.search.Grid;
import org.weakmediator.mechanism.internal.presl.search.GridCell;
import org.weakmediator.mechanism.internal.presl.search.GridSearch;
import org.weakmediator.mechanism.internal.presl.search.QueryCutoffs;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * Runs {@code npresl}, which finds an approximate equilibrium of low loss without privacy.
 *
 * <p>It searches the grid for the lowest loss at which players, choosing at random among their permitted actions, can
 * bring the aggregator within half a step of a grid point. It rounds those choices to one action for each seat, and
 * then tries to lower the regret by {@link BestResponseDynamics}. For a very small group with a loss to minimise, it
 * first tries every profile. See docs/mechanisms/npresl.md.
 */
final class NpreslProcedure implements Procedure.Exact {
    /** How many loss levels the grid has within the range of one seat's loss. */
    private static final int LEVELS_A_SEAT = 16;

    private final Problem problem;
    private final ColumnLayout layout;
    private final double lipschitz;
    private final int seats;
    private final Grid grid;

    /**
     * The search's profile, rounded to an action for each seat.
     *
     * @param highestLoss the highest loss, in fixed-point units, that is sure to be within the plan's bound of the
     *     optimum
     */
    private record Rounded(int[] actions, double highestLoss) {}

    NpreslProcedure(Problem problem) {
        this.problem = problem;
        layout = new ColumnLayout(problem);
        lipschitz = problem.game().lipschitz();
        seats = problem.game().seats();
        double leeway = layout.span() / (2.0 * steps(seats)) + seats;
        grid = new Grid(layout, steps(seats), layout.hasLoss() ? (long) LEVELS_A_SEAT * seats : 0, leeway);
    }

    @Override
    public Promises promises() {
        double paperRounding = Math.sqrt(Math.log((2.0 * layout.axisCount() + 2) / problem.beta()) / (2.0 * seats));
        return Promises.exact(
                regretBoundAt(seats, null),
                problem.objective() instanceof Objective.None
                        ? null
                        : layout.lossWidth() * (1.0 / LEVELS_A_SEAT / seats + solverError(seats)),
                problem.tolerance() + lipschitz * (4.0 / grid.steps() + 2.0 / seats + 2 * paperRounding),
                Map.of("gridStep", 1.0 / grid.steps(), "slack", allowance(seats).slack()));
    }

    @Override
    public Double regretBoundAt(int crowd, @Nullable PrivacyBudget privacy) {
        if (!layout.hasLoss() && BestResponseDynamics.alwaysEnd(problem.game())) {
            return problem.tolerance();
        }
        double deviation = 0.5 / steps(crowd) + (double) layout.axisCount() / crowd + solverError(crowd);
        return allowance(crowd).slack()
                + Math.min(2 * problem.game().stakes(), lipschitz * (2 * deviation + 1.0 / crowd));
    }

    @Override
    public Outcome solve(Crowd crowd, Checkpoint checkpoint) {
        return new Outcome(true, new ActionProfile(problem.game(), equilibrium(crowd, checkpoint)), null);
    }

    private int[] equilibrium(Crowd crowd, Checkpoint checkpoint) {
        int[] best = layout.hasLoss() ? ProfileEnumeration.bestEquilibrium(problem, crowd, checkpoint) : null;
        if (best != null) {
            return best;
        }
        Rounded rounded = search(crowd, checkpoint);
        Predicate<int[]> keepsTheLoss = moved ->
                !layout.hasLoss() || lossOf(crowd, moved, new CheckpointPacer(checkpoint)) <= rounded.highestLoss;
        return BestResponseDynamics.finish(problem, crowd, rounded.actions, keepsTheLoss, checkpoint);
    }

    private Rounded search(Crowd crowd, Checkpoint checkpoint) {
        ShareTable table = new ShareTable(layout, new DistinctTypes(crowd, checkpoint), checkpoint);
        PermitRule rule = allowance(seats).rule(problem.game());
        GridSearch.Hit hit = new GridSearch(grid, new QueryCutoffs.Exact(QueryCutoffs.TOLERANCE), checkpoint)
                .first(CellResponses.anywhere(table, rule, checkpoint));
        if (hit == null) {
            throw new IllegalStateException(
                    "No fixed point was found, so the game's Lipschitz constant is understated.");
        }
        LinearProgram program = new LinearProgram(layout, hit.groups(), checkpoint);
        double[] mix = program.solve(
                        grid.bounds(GridCell.of(hit.point()), hit.level()),
                        (lower, upper) -> upper - lower <= QueryCutoffs.TOLERANCE)
                .mix();
        ActionAssignment assignment = new ActionAssignment(table, rule.at(grid.aggregator(hit.point())), checkpoint);
        return new Rounded(
                assignment.actions(crowd, program.vertices(), mix),
                (double) hit.level() * grid.levelStep() + 3.0 * QueryCutoffs.TOLERANCE);
    }

    /** A profile's total loss, in the fixed-point units of the loss column. */
    private double lossOf(Crowd crowd, int[] actions, CheckpointPacer pacer) {
        int column = layout.axisCount();
        int[] shares = new int[layout.columns()];
        // Every seat starts as one that adds nothing.
        long[] loss = {(long) seats * layout.idleShare(column)};
        ProfileWalker.forEach(crowd, actions, (type, action, count) -> {
            pacer.did(count);
            layout.writeShares(type, type.optionOf(action), shares, 0);
            loss[0] += (long) count * (shares[column] - layout.idleShare(column));
        });
        return (double) loss[0];
    }

    private static int steps(int crowd) {
        return (int) Math.ceil(Math.min(2.0 * crowd, 32 * Math.sqrt(crowd)));
    }

    private Allowance allowance(int crowd) {
        return Allowance.of(problem.tolerance(), 1.0 / steps(crowd), lipschitz, 1.0 / crowd);
    }

    /**
     * The error that computing adds, on the [0, 1] scale. It covers the threshold, the tolerances of two solutions, and
     * the rounding of shares on the way in and out.
     */
    private static double solverError(int crowd) {
        return (4.0 * QueryCutoffs.TOLERANCE / crowd + 2) / FixedPointAggregator.UNITS_PER_SEAT;
    }
}
