package org.weakmediator.game.internal.kinds.market;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

record LogisticCurve(double liquidity) implements Curve {
    /** Math.exp is semi-monotonic, so this rises in floating point too. */
    @Override
    public double at(double x) {
        return 1 / (1 + Math.exp(-4 * x / liquidity));
    }

    @Override
    public double steepest(Range over) {
        return slopeAt(over.clamp(0));
    }

    @Override
    public double slopeAt(double x) {
        double price = at(x);
        return 4 * price * (1 - price) / liquidity;
    }
}
