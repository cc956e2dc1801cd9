package org.weakmediator.game.internal.network;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.weakmediator.game.Names;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.curve.Externality;
import org.weakmediator.game.internal.curve.TolledCurve;
import org.weakmediator.game.internal.curve.Wall;
import org.weakmediator.game.spi.Capacities;

/**
 * What a network's links are called and what they cost. Each array is by link.
 *
 * @param curves the cost at each load, which is never negative and never falls
 * @param fixed a cost that is added to the curve's, such as a toll
 * @param background the load when no player travels
 * @param capacities the limits on the loads
 */
public record Links(Names names, Curve[] curves, double[] fixed, double[] background, Capacities capacities) {
    public int size() {
        return curves.length;
    }

    /** What a link costs at a load, with its fixed cost. */
    public double cost(int link, double load) {
        return fixed[link] + curves[link].at(load);
    }

    /** What each link costs at its load. */
    public double[] costs(double[] loads) {
        double[] costs = new double[loads.length];
        Arrays.setAll(costs, link -> cost(link, loads[link]));
        return costs;
    }

    /** What each link costs when no player travels. */
    public double[] freeCosts() {
        return costs(background);
    }

    /** These links, each with this share α of its {@link Externality} added to its cost. */
    public Links withTolls(double share) {
        Curve[] tolled = new Curve[size()];
        Arrays.setAll(
                tolled, link -> new TolledCurve(curves[link], Externality.of(curves[link], background[link]), share));
        return new Links(names, tolled, fixed, background, capacities);
    }

    /** These links, each with an amount added to its fixed cost. */
    public Links plus(double[] amounts) {
        double[] raised = new double[size()];
        Arrays.setAll(raised, link -> fixed[link] + amounts[link]);
        return new Links(names, curves, raised, background, capacities);
    }

    /** These links with no capacities, each with a wall added to its cost in their place. */
    public Links withWalls(IntFunction<Wall> walls) {
        Curve[] walled = new Curve[size()];
        Arrays.setAll(walled, link -> walls.apply(link).on(curves[link]));
        return new Links(names, walled, fixed, background, Capacities.NONE);
    }

    /** A route as a player reads it: its links' names in order, joined by {@code |}. */
    public String describe(int[] route) {
        StringJoiner text = new StringJoiner("|");
        for (int link : route) {
            text.add(names.get(link));
        }
        return text.toString();
    }

    /** The sum of a number for each link, such as its cost, over a route. */
    public static double sum(int[] route, double[] byLink) {
        double sum = 0;
        for (int link : route) {
            sum += byLink[link];
        }
        return sum;
    }
}
