package org.weakmediator.game.internal.curve;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/** A curve that is one straight line: intercept + slope · x. */
public record LinearCurve(double intercept, double slope) implements Curve {
    @Override
    public double at(double x) {
        return intercept + slope * x;
    }

    @Override
    public double steepest(Range over) {
        return Math.abs(slope);
    }

    @Override
    public double slopeAt(double x) {
        return slope;
    }

    @Override
    public boolean isStraight() {
        return true;
    }
}
