package org.weakmediator.mechanism.internal.summnash;

import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;

/**
 * Finds and describes SummNash's approximate equilibrium, with noise or without: a value of the aggregator that
 * players' best responses to it nearly reproduce.
 *
 * <p>It takes two steps. The first finds a grid point s at which best responses to s add up to at most s. There the
 * {@link ResponseCurve} has <em>crossed</em> from above the line y = x. The second is a {@link SmoothWalk}: seats
 * switch one at a time, from their response to the point before s to their response to s, until the aggregator is near
 * those points.
 *
 * @param index the index of s in the grid
 * @param stop the step at which the walk stops: seats below it respond to s, and the rest to the point before
 */
record Crossing(int index, int stop) {
    static Crossing find(
            LineGrid grid, Crowd crowd, SmoothWalk.Scan overGrid, SmoothWalk.Scan overWalk, Checkpoint checkpoint) {
        ResponseRule best = ResponseRule.best(grid.game());
        long[] curve = ResponseCurve.of(grid, new DistinctTypes(crowd, checkpoint), best, checkpoint);
        int found = overGrid.first(curve.length, k -> curve[k] - grid.units(k));
        // The curve cannot be above the diagonal at the top, so the last point is a true answer and no fallback.
        int index = found < 0 ? grid.steps() : found;
        if (index == 0) {
            return new Crossing(0, 0);
        }
        SmoothWalk walk = walk(grid.game(), best, grid.aggregator(index - 1), grid.aggregator(index));
        long target = grid.units(index - 0.5) + grid.fixedPoint().sensitivity() / 2;
        return new Crossing(index, walk.stop(grid, crowd, target, overWalk, checkpoint));
    }

    static SmoothWalk walk(Game game, ResponseRule best, double[] from, double[] to) {
        return new SmoothWalk(game, new PointResponse(best, from), new PointResponse(best, to));
    }

    double[] from(LineGrid grid) {
        return grid.aggregator(Math.max(0, index - 1));
    }

    double[] to(LineGrid grid) {
        return grid.aggregator(index);
    }
}
