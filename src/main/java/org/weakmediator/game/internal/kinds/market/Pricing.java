package org.weakmediator.game.internal.kinds.market;

import org.weakmediator.game.curve.Curve;

/**
 * The rules by which a market can set a security's price from its number of buyers less its number of sellers. Both
 * rules give a price of ½ at balance, with the slope 1/λ for the liquidity λ.
 */
enum Pricing {
    /** A straight line, cut off at prices of 0 and 1. */
    HINGE(1.0 / 16) {
        @Override
        Curve curve(double liquidity) {
            return Curve.through(-liquidity / 2, 0, liquidity / 2, 1);
        }
    },
    /**
     * A {@link LogisticCurve}. The maker's worst loss for each unit of liquidity is the maximum of x / (1 + e^(4x)).
     * That is W(1/e)/4 = 0.069616… for Lambert's W, above the paper's 1/16.
     */
    EXPONENTIAL(0.0697) {
        @Override
        Curve curve(double liquidity) {
            return new LogisticCurve(liquidity);
        }
    };

    private final double lossPerLiquidity;

    Pricing(double lossPerLiquidity) {
        this.lossPerLiquidity = lossPerLiquidity;
    }

    abstract Curve curve(double liquidity);

    /** The most that the maker can lose on one security. */
    double worstLoss(double liquidity) {
        return lossPerLiquidity * liquidity;
    }
}
