package org.weakmediator.game.internal.curve;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/**
 * A cost with a share of a toll added. The toll never falls.
 *
 * @param share α. Where the toll is the cost's {@link Externality}, 1 makes each player bear all that she adds to the
 *     others' costs, as in Jalota and others' interpolated traffic assignment (2021).
 */
public record TolledCurve(Curve cost, Curve toll, double share) implements Curve {
    @Override
    public double at(double x) {
        return cost.at(x) + share * toll.at(x);
    }

    @Override
    public double steepest(Range over) {
        return cost.steepest(over) + share * toll.steepest(over);
    }

    @Override
    public double slopeAt(double x) {
        return cost.slopeAt(x) + share * toll.slopeAt(x);
    }

    @Override
    public Range valuesOver(Range over) {
        Range costs = cost.valuesOver(over);
        Range tolls = toll.valuesOver(over).times(share);
        return new Range(costs.low() + tolls.low(), costs.high() + tolls.high());
    }

    @Override
    public boolean falls(Range over) {
        return cost.falls(over);
    }

    @Override
    public boolean isStraight() {
        return cost.isStraight() && toll.isStraight();
    }
}
