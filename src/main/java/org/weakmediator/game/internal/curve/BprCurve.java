package org.weakmediator.game.internal.curve;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/**
 * A road's travel time at each load, by the Bureau of Public Roads' formula: free · (1 + b · (load / capacity)^power).
 * The power is 0 or at least 1, so over any range the curve is steepest at the high end.
 */
record BprCurve(double free, double capacity, double b, double power) implements Curve {
    private static final int LARGEST_MULTIPLIED = 8;

    @Override
    public double at(double x) {
        return free * (1 + b * raise(Math.max(x, 0) / capacity, power));
    }

    @Override
    public double steepest(Range over) {
        return Math.abs(slopeAt(over.high()));
    }

    @Override
    public double slopeAt(double x) {
        return x < 0 || power == 0 ? 0 : free * b * power * raise(x / capacity, power - 1) / capacity;
    }

    /**
     * Raises a base to a power. It multiplies where the exponent is a small whole number, as it nearly always is, since
     * that is far quicker than Math.pow.
     */
    private static double raise(double base, double exponent) {
        int whole = (int) exponent;
        if (whole != exponent || whole > LARGEST_MULTIPLIED) {
            return Math.pow(base, exponent);
        }
        double result = 1;
        for (int i = 0; i < whole; i++) {
            result *= base;
        }
        return result;
    }
}
