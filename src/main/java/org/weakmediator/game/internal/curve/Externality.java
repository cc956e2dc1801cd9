package org.weakmediator.game.internal.curve;

import java.util.List;
import java.util.stream.DoubleStream;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/**
 * What one more unit of load adds to the other players' costs: the players' load times the cost's slope. A toll of that
 * much makes the equilibrium the outcome of least total cost (Pigou, 1920).
 */
public final class Externality {
    /** The shares α of it that an exact search tries as tolls, in order. */
    public static final List<Double> SHARES_TO_TRY = List.of(1 / 32.0, 1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0, 1.0);

    /** The share of a segment over which the externality of a {@link PointsCurve} rises to meet a steeper slope. */
    private static final double RAMP = 0.1;

    private Externality() {}

    /**
     * The externality of a cost, as a curve of the load. It has no jump, and it never falls unless the cost does.
     *
     * @param cost from {@link Curves#read}
     * @param background the load that is not the players', and whose cost does not count
     */
    public static Curve of(Curve cost, double background) {
        if (cost instanceof LinearCurve line) {
            return new LinearCurve(-line.slope() * background, line.slope());
        }
        return cost instanceof BprCurve bpr ? new OfBpr(bpr, background) : ofPoints((PointsCurve) cost, background);
    }

    /**
     * The true externality jumps at each point, and drops wherever the curve flattens. This one ramps up after a point,
     * and keeps its highest value so far.
     */
    private static Curve ofPoints(PointsCurve cost, double background) {
        DoubleStream.Builder points = DoubleStream.builder().add(background).add(0);
        double from = background;
        double highest = 0;
        for (int i = 0; i < cost.coordinates().length; i += 2) {
            double to = cost.coordinates()[i];
            double slope = cost.slopeAt(from);
            double ramped = from + RAMP * (to - from);
            if (from < ramped && ramped < to) {
                points.add(ramped).add(Math.max(highest, (ramped - background) * slope));
                highest = Math.max(highest, (to - background) * slope);
                points.add(to).add(highest);
                from = to;
            }
        }
        return new PointsCurve(points.build().toArray());
    }

    private record OfBpr(BprCurve cost, double background) implements Curve {
        @Override
        public double at(double x) {
            return Math.max(0, x - background) * cost.slopeAt(x);
        }

        @Override
        public double steepest(Range over) {
            return Math.abs(slopeAt(over.high()));
        }

        @Override
        public double slopeAt(double x) {
            return x <= Math.max(0, background) ? 0 : cost.slopeAt(x) * (1 + (cost.power() - 1) * (x - background) / x);
        }
    }
}
