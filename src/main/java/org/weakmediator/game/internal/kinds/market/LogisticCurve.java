package org.weakmediator.game.internal.kinds.market;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/**
 * The S-shaped curve that sets a security's price, from 0 to 1, in a market with {@link Pricing#EXPONENTIAL} pricing.
 * Its input is the security's <em>imbalance</em>: buyers less sellers.
 */
record LogisticCurve(double liquidity) implements Curve {
    /** The price at imbalance x. Math.exp is semi-monotonic, so it never falls as x rises, even in floating point. */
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
