package org.weakmediator.game.internal.curve;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/**
 * A toll that keeps a load under a limit. It is 0 up to the limit, and then rises in a straight line without end.
 *
 * @param foot the load at which it starts to rise
 */
public record Wall(double foot, double slope) implements Curve {
    /** No toll at any load. */
    public static final Wall NONE = new Wall(Double.POSITIVE_INFINITY, 0);

    @Override
    public double at(double x) {
        return x > foot ? slope * (x - foot) : 0;
    }

    @Override
    public double steepest(Range over) {
        return over.high() > foot ? slope : 0;
    }

    @Override
    public double slopeAt(double x) {
        return x >= foot ? slope : 0;
    }

    /** A cost with this wall added. */
    public Curve on(Curve cost) {
        return slope == 0 ? cost : new TolledCurve(cost, this, 1);
    }
}
