package org.weakmediator.game.curve;

import org.weakmediator.game.Range;
import org.weakmediator.game.internal.curve.LinearCurve;
import org.weakmediator.game.internal.curve.PointsCurve;

/**
 * A function of one number, such as a road's cost at each load. It must be Lipschitz: over any bounded range, its slope
 * is bounded.
 *
 * <p>The default {@link #valuesOver} and {@link #falls} look only at a range's ends, so a curve that both rises and
 * falls must override them.
 */
public interface Curve {
    /** The curve's value at x. */
    double at(double x);

    /** The largest absolute slope over the range. */
    double steepest(Range over);

    /** The slope just to the right of x. */
    double slopeAt(double x);

    /** A range that holds every result of {@link #at} over the given range, rounding included. */
    default Range valuesOver(Range over) {
        return Range.between(at(over.low()), at(over.high()));
    }

    /** Whether it goes down anywhere in the range. */
    default boolean falls(Range over) {
        return at(over.high()) < at(over.low());
    }

    /** Whether it is known to be one straight line. */
    default boolean isStraight() {
        return false;
    }

    /** The straight line {@code intercept + slope * x}. */
    static Curve linear(double intercept, double slope) {
        return new LinearCurve(intercept, slope);
    }

    /**
     * The curve that is straight between the given points, and flat beyond the first and the last.
     *
     * @param coordinates x, y, x, y and so on
     * @throws IllegalArgumentException unless there is at least one point, each x has its y, and each x is above the
     *     one before
     */
    static Curve through(double... coordinates) {
        boolean valid = coordinates.length >= 2 && coordinates.length % 2 == 0;
        for (int i = 2; valid && i < coordinates.length; i += 2) {
            valid = coordinates[i] > coordinates[i - 2];
        }
        if (!valid) {
            throw new IllegalArgumentException("Give pairs of x and y, with x ascending.");
        }
        return new PointsCurve(coordinates.clone());
    }
}
