package org.weakmediator.game.curve;

import org.weakmediator.game.Range;

/** The Bureau of Public Roads' travel time. The power is 0 or at least 1, so it is steepest on the right. */
record BprCurve(double free, double capacity, double b, double power) implements Curve {
    @Override
    public double at(double x) {
        return free * (1 + b * Math.pow(Math.max(x, 0) / capacity, power));
    }

    @Override
    public double steepest(Range over) {
        return Math.abs(slopeAt(over.high()));
    }

    @Override
    public double slopeAt(double x) {
        return x < 0 || power == 0 ? 0 : free * b * power * Math.pow(x / capacity, power - 1) / capacity;
    }
}
