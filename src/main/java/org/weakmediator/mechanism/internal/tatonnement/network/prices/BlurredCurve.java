package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/**
 * A cost as it is expected to be when the load is in doubt: the mean of the costs so far below and above it.
 *
 * <p>That changes a gentle curve by next to nothing. A link that is narrower than the doubt is priced far higher, since
 * overfilling it costs much more than leaving it empty.
 *
 * @param loads the range of the load, which the doubt cannot leave
 */
record BlurredCurve(Curve cost, Range loads, double doubt) implements Curve {
    @Override
    public double at(double x) {
        return (cost.at(loads.clamp(x - doubt)) + cost.at(loads.clamp(x + doubt))) / 2;
    }

    @Override
    public double steepest(Range over) {
        return cost.steepest(loads);
    }

    @Override
    public double slopeAt(double x) {
        return (slopeWithin(x - doubt) + slopeWithin(x + doubt)) / 2;
    }

    private double slopeWithin(double x) {
        return loads.contains(x) ? cost.slopeAt(x) : 0;
    }
}
