package org.weakmediator.game.internal.curve;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/**
 * A cost with a toll added, which is a share of its {@link Externality}. After Jalota and others' interpolated traffic
 * assignment (2021).
 *
 * @param share α: 0 leaves the cost as it is, and 1 makes each player bear all that she adds to the others' costs
 */
public record TolledCurve(Curve cost, Curve externality, double share) implements Curve {
    @Override
    public double at(double x) {
        return cost.at(x) + share * externality.at(x);
    }

    @Override
    public double steepest(Range over) {
        return cost.steepest(over) + share * externality.steepest(over);
    }

    @Override
    public double slopeAt(double x) {
        return cost.slopeAt(x) + share * externality.slopeAt(x);
    }

    @Override
    public Range valuesOver(Range over) {
        Range costs = cost.valuesOver(over);
        Range tolls = externality.valuesOver(over).times(share);
        return new Range(costs.low() + tolls.low(), costs.high() + tolls.high());
    }

    @Override
    public boolean falls(Range over) {
        return cost.falls(over);
    }

    @Override
    public boolean isStraight() {
        return cost.isStraight() && externality.isStraight();
    }
}
