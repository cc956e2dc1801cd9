package org.weakmediator.game.curve;

import org.weakmediator.game.Range;
import org.weakmediator.game.internal.curve.LinearCurve;
import org.weakmediator.game.internal.curve.PointsCurve;

/** A Lipschitz function of one number. */
public interface Curve {
    double at(double x);

    /** The largest absolute slope over the range. */
    double steepest(Range over);

    /** The slope just to the right of x. */
    double slopeAt(double x);

    /** Covers every result of {@link #at} over the range, rounding included. */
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

    static Curve linear(double intercept, double slope) {
        return new LinearCurve(intercept, slope);
    }

    /** Straight between the points and flat beyond them. The coordinates alternate: x, y, x, y, with x ascending. */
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
