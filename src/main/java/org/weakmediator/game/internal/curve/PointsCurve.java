package org.weakmediator.game.internal.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/**
 * A curve through given points: straight between them, and flat beyond the first and the last.
 *
 * @param coordinates x, y, x, y and so on, with x ascending
 */
public record PointsCurve(double[] coordinates) implements Curve {
    @Override
    public double at(double x) {
        int right = firstAfter(x);
        if (right == 0 || right == size()) {
            return y(right == 0 ? 0 : right - 1);
        }
        double along = (x - x(right - 1)) / (x(right) - x(right - 1));
        // Rounding could overshoot the segment's end, and so leave valuesOver.
        return Range.between(y(right - 1), y(right)).clamp(y(right - 1) + (y(right) - y(right - 1)) * along);
    }

    @Override
    public double steepest(Range over) {
        return slopesOver(over).magnitude();
    }

    @Override
    public double slopeAt(double x) {
        int right = firstAfter(x);
        return right == 0 || right == size() ? 0 : slopeInto(right);
    }

    @Override
    public Range valuesOver(Range over) {
        Range values = Curve.super.valuesOver(over);
        for (int i = firstAfter(over.low()); i < size() && x(i) < over.high(); i++) {
            values = values.including(y(i));
        }
        return values;
    }

    @Override
    public boolean falls(Range over) {
        return slopesOver(over).low() < 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PointsCurve curve && Arrays.equals(coordinates, curve.coordinates);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coordinates);
    }

    private Range slopesOver(Range over) {
        Range slopes = Range.ZERO;
        for (int i = Math.max(1, firstAfter(over.low())); i < size() && x(i - 1) < over.high(); i++) {
            slopes = slopes.including(slopeInto(i));
        }
        return slopes;
    }

    private double slopeInto(int point) {
        return (y(point) - y(point - 1)) / (x(point) - x(point - 1));
    }

    private int firstAfter(double x) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (x(middle) <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int size() {
        return coordinates.length / 2;
    }

    private double x(int point) {
        return coordinates[2 * point];
    }

    private double y(int point) {
        return coordinates[2 * point + 1];
    }
}
