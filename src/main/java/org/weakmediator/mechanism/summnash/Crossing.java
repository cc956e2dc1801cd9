package org.weakmediator.mechanism.summnash;

import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;

/** SummNash's two steps: find where the response curve comes down to the diagonal, then walk across that cell. */
record Crossing(int index, int stop) {
    static Crossing find(Line line, Crowd crowd, Walk.Scan overGrid, Walk.Scan overWalk, Checkpoint checkpoint) {
        Rule best = Rule.best(line.game());
        long[] curve = ResponseCurve.of(line, new Census(crowd, checkpoint), best, checkpoint);
        int found = overGrid.first(curve.length, k -> curve[k] - line.units(k));
        // The curve cannot be above the diagonal at the top, so the last point is a true answer and no fallback.
        int index = found < 0 ? line.steps() : found;
        if (index == 0) {
            return new Crossing(0, 0);
        }
        Walk walk = walk(line.game(), best, line.aggregator(index - 1), line.aggregator(index));
        long target = line.units(index - 0.5) + line.meter().sensitivity() / 2;
        return new Crossing(index, walk.stop(line, crowd, target, overWalk, checkpoint));
    }

    static Walk walk(Game game, Rule best, double[] from, double[] to) {
        return new Walk(game, new Response(best, from), new Response(best, to));
    }

    double[] from(Line line) {
        return line.aggregator(Math.max(0, index - 1));
    }

    double[] to(Line line) {
        return line.aggregator(index);
    }
}
