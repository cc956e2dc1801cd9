package org.weakmediator.mechanism.internal.summnash;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;

/**
 * The candidate values that SummNash, PSummNash and {@code pselect} try for a game's one aggregator. They are evenly
 * spaced over its range, both ends included, and numbered from 0 to {@code steps}.
 */
record LineGrid(Game game, FixedPointAggregator fixedPoint, int steps) {
    /**
     * The number of steps for a grid. A finer one would cost time and no longer improve the bound.
     *
     * @param seatsAcross the length of the axis, in multiples of the most that one seat moves it
     * @param noiseInSeats the scale of a query's noise, in the same multiples
     */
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

    /** Where a grid index lies on the axis, in {@link FixedPointAggregator}'s units. The index may be a half. */
    long units(double index) {
        return Math.round(index / steps * fixedPoint.span());
    }

    long position(long[] sums) {
        return fixedPoint.scale().axes() == 0 ? 0 : fixedPoint.position(sums, 0);
    }
}
