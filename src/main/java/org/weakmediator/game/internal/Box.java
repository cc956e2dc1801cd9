package org.weakmediator.game.internal;

import org.weakmediator.game.Range;

/** A region in which the aggregator may lie: an interval for each of its coordinates, in the game's units. */
public record Box(double[] low, double[] high) {
    /** The box that holds just one point. */
    public static Box at(double[] point) {
        return new Box(point, point);
    }

    public Range along(int coordinate) {
        return new Range(low[coordinate], high[coordinate]);
    }
}
