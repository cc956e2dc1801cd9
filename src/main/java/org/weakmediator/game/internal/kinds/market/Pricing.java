package org.weakmediator.game.internal.kinds.market;

import org.weakmediator.game.curve.Curve;

/** How the maker prices a security from its imbalance. Both rules have the slope 1/λ at balance. */
enum Pricing {
    HINGE(1.0 / 16) {
        @Override
        Curve curve(double liquidity) {
            return Curve.through(-liquidity / 2, 0, liquidity / 2, 1);
        }
    },
    /** The maximum of x / (1 + e^(4x)) is W(1/e)/4 = 0.069616…, above the paper's 1/16. */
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
