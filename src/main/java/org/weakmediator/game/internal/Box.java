package org.weakmediator.game.internal;

import org.weakmediator.game.Range;

/** An interval for each coordinate of the aggregator, in the game's units. */
public record Box(double[] low, double[] high) {
    public static Box at(double[] point) {
        return new Box(point, point);
    }

    public Range along(int coordinate) {
        return new Range(low[coordinate], high[coordinate]);
    }
}
