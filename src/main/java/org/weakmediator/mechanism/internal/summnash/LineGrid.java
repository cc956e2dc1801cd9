package org.weakmediator.mechanism.internal.summnash;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;

/** The grid s₀ … s_K on a game's one axis, both ends included. */
record LineGrid(Game game, FixedPointAggregator fixedPoint, int steps) {
    /** A finer grid costs time and no longer improves the bound. */
    static int stepsFor(double seatsAcross, double noiseInSeats) {
        return (int) Math.max(1, Math.min(seatsAcross / Math.max(1, noiseInSeats), 64 * Math.sqrt(seatsAcross)));
    }

    static @Nullable String objection(Problem problem) {
        int axes = new Scale(problem.game()).axes();
        return axes > 1 ? "it needs one aggregator, and this game has " + axes : null;
    }

    double[] aggregator(int index) {
        return fixedPoint.scale().toAggregator(new double[] {(double) index / steps});
    }

    /** Where an index, which may be a half, lies in the meter's units. */
    long units(double index) {
        return Math.round(index / steps * fixedPoint.span());
    }

    long position(long[] sums) {
        return fixedPoint.scale().axes() == 0 ? 0 : fixedPoint.position(sums, 0);
    }
}
