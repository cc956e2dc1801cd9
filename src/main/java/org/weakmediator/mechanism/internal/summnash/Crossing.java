package org.weakmediator.mechanism.internal.summnash;

import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;

/** SummNash's two steps: find where the response curve comes down to the diagonal, then walk across that cell. */
record Crossing(int index, int stop) {
    static Crossing find(
            LineGrid line, Crowd crowd, SmoothWalk.Scan overGrid, SmoothWalk.Scan overWalk, Checkpoint checkpoint) {
        ResponseRule best = ResponseRule.best(line.game());
        long[] curve = ResponseCurve.of(line, new DistinctTypes(crowd, checkpoint), best, checkpoint);
        int found = overGrid.first(curve.length, k -> curve[k] - line.units(k));
        // The curve cannot be above the diagonal at the top, so the last point is a true answer and no fallback.
        int index = found < 0 ? line.steps() : found;
        if (index == 0) {
            return new Crossing(0, 0);
        }
        SmoothWalk walk = walk(line.game(), best, line.aggregator(index - 1), line.aggregator(index));
        long target = line.units(index - 0.5) + line.fixedPoint().sensitivity() / 2;
        return new Crossing(index, walk.stop(line, crowd, target, overWalk, checkpoint));
    }

    static SmoothWalk walk(Game game, ResponseRule best, double[] from, double[] to) {
        return new SmoothWalk(game, new Response(best, from), new Response(best, to));
    }

    double[] from(LineGrid line) {
        return line.aggregator(Math.max(0, index - 1));
    }

    double[] to(LineGrid line) {
        return line.aggregator(index);
    }
}
