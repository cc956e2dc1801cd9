package org.weakmediator.game.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.game.Game;
import org.weakmediator.game.Range;
import org.weakmediator.game.Summary;

/**
 * Rescales the aggregator so that mechanisms can treat all games alike, whatever their units. On the scale, each
 * coordinate of the aggregator runs from 0 to 1 over its public range. Coordinates that nobody can move are dropped,
 * and the rest are the scale's <em>axes</em>.
 */
public final class Scale {
    private final Range[] ranges;
    private final int[] moving;
    private final double gamma;

    public Scale(Game game) {
        ranges = IntStream.range(0, game.aggregators().size())
                .mapToObj(game::aggregatorRange)
                .toArray(Range[]::new);
        Summary summary = game.summary();
        moving = IntStream.range(0, ranges.length)
                .filter(k -> (summary == null ? game.influenceRange(k) : ranges[k]).width() > 0)
                .toArray();
        gamma = summary == null || moving.length == 0 ? 1.0 / game.seats() : summary.sensitivity() / ranges[0].width();
    }

    /** The number of axes, d: the coordinates that a player can move. */
    public int axes() {
        return moving.length;
    }

    /** The index in the game's aggregator of the coordinate that an axis stands for. */
    public int coordinateOf(int axis) {
        return moving[axis];
    }

    /** The largeness γ: the most that one seat moves an axis, as a share of its range. It is usually 1 / seats. */
    public double gamma() {
        return gamma;
    }

    /** The aggregator, in the game's units, at a point with one number for each axis. */
    public double[] toAggregator(double[] point) {
        double[] aggregator = new double[ranges.length];
        Arrays.setAll(aggregator, k -> ranges[k].low());
        for (int axis = 0; axis < moving.length; axis++) {
            Range range = ranges[moving[axis]];
            // Rounding can overshoot the top, and a type's own curves are checked only within the range.
            aggregator[moving[axis]] = range.clamp(range.low() + point[axis] * range.width());
        }
        return aggregator;
    }

    /** The box from one aggregator to another, widened by a distance on the scale and kept within the ranges. */
    public Box around(double[] low, double[] high, double distance) {
        Box box = new Box(low.clone(), high.clone());
        for (int k : moving) {
            box.low()[k] = ranges[k].clamp(low[k] - distance * ranges[k].width());
            box.high()[k] = ranges[k].clamp(high[k] + distance * ranges[k].width());
        }
        return box;
    }

    /** A distance on the scale, as a distance in each coordinate's own unit. */
    public double[] toWidths(double distance) {
        double[] widths = new double[ranges.length];
        for (int coordinate : moving) {
            widths[coordinate] = distance * ranges[coordinate].width();
        }
        return widths;
    }

    /** The first coordinate that players can move, or 0 if they can move none. A quality is a curve of this one. */
    public int firstCoordinate() {
        return moving.length == 0 ? 0 : moving[0];
    }
}
