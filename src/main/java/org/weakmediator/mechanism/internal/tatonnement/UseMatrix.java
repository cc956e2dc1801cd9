package org.weakmediator.mechanism.internal.tatonnement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.FootprintDifference;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;

/**
 * Turns players' choices into loads for tâtonnement, and bounds how far one seat can move those loads, which sets the
 * privacy noise. It holds public data only.
 *
 * <p>It stores how much of each resource each action uses, as a sparse matrix in compressed rows. Choices come as
 * <em>flows</em>: a player's flow on an action is her weight times her chance of taking it.
 */
final class UseMatrix {
    static final int MOST_PARTS = 16;

    /**
     * How many actions, those with the longest vectors of uses, the diameter compares in pairs. It bounds the rest by
     * their lengths.
     */
    private static final int COMPARED_IN_PAIRS = 64;

    private final PricedGame game;
    private final int[] starts;
    private final int[] resources;
    private final double[] amounts;
    /** For each resource, the largest amount in which an action uses it. */
    private final double[] largestUses;

    UseMatrix(PricedGame game) {
        this.game = game;
        starts = new int[game.actions().size() + 1];
        for (int action = 0; action < actions(); action++) {
            starts[action + 1] = starts[action] + game.touchedBy(action).length;
        }
        resources = new int[starts[actions()]];
        amounts = new double[resources.length];
        for (int action = 0; action < actions(); action++) {
            Footprint uses = game.uses(action);
            System.arraycopy(uses.dimensions(), 0, resources, starts[action], uses.dimensions().length);
            System.arraycopy(uses.amounts(), 0, amounts, starts[action], uses.amounts().length);
        }
        largestUses = new double[resources()];
        Arrays.fill(largestUses, Double.MIN_NORMAL);
        for (int i = 0; i < amounts.length; i++) {
            largestUses[resources[i]] = Math.max(largestUses[resources[i]], Math.abs(amounts[i]));
        }
    }

    PricedGame game() {
        return game;
    }

    int actions() {
        return starts.length - 1;
    }

    int resources() {
        return game.dimensions().size();
    }

    /**
     * The load that one fixed-point unit of a resource stands for. A player of the heaviest weight, on the resource's
     * largest use, adds {@link FixedPointAggregator#UNITS_PER_SEAT} units. So a resource counted in kilowatt-hours does
     * not drown one counted in cars in its noise.
     */
    double unit(int resource) {
        return game.weightRange().high() * largestUses[resource] / FixedPointAggregator.UNITS_PER_SEAT;
    }

    /**
     * The mean traffic on the resources in use if all actions were equally popular. One player on a resource's largest
     * use counts as 1.
     */
    double typicalLoad() {
        long inUse = Arrays.stream(resources).distinct().count();
        double traffic = IntStream.range(0, amounts.length)
                .mapToDouble(i -> Math.abs(amounts[i]) / largestUses[resources[i]])
                .sum();
        return inUse == 0 ? 0 : game.seats() * traffic / actions() / (double) inUse;
    }

    /** Writes the worth of each of her options, divided by her sensitivity, which puts it in the unit of the prices. */
    void writeWorths(PlayerType reported, double[] worths, int start) {
        PlayerType type = reported.withoutOffset();
        double sensitivity = game.sensitivity(type);
        for (int option = 0; option < type.options(); option++) {
            worths[start + option] = game.worth(type, option) / sensitivity;
        }
    }

    double cost(int action, double[] prices) {
        double cost = 0;
        for (int i = starts[action]; i < starts[action + 1]; i++) {
            cost += amounts[i] * prices[resources[i]];
        }
        return cost;
    }

    /**
     * The loads that one part of the crowd makes, for {@link #inUnits}. In its flows, a player of the heaviest weight
     * counts as {@link FixedPointAggregator#UNITS_PER_SEAT}.
     *
     * @param direct by resource, the flows of those who choose in each on its own
     * @param flows by action, the flows of all others; empty when there are none
     */
    double[] loads(long[] direct, long[] flows) {
        double[] loads = new double[resources()];
        Arrays.setAll(loads, k -> (double) direct[k]);
        for (int action = 0; action < flows.length; action++) {
            if (flows[action] != 0) {
                double flow = (double) flows[action];
                for (int i = starts[action]; i < starts[action + 1]; i++) {
                    loads[resources[i]] += amounts[i] * flow;
                }
            }
        }
        return loads;
    }

    /**
     * Adds up at most {@link #MOST_PARTS} results of {@link #loads}, and rounds each to a whole number of its
     * {@link #unit}.
     */
    long[] inUnits(List<double[]> parts) {
        long[] units = new long[resources()];
        for (int k = 0; k < units.length; k++) {
            double load = 0;
            for (double[] part : parts) {
                load += part[k];
            }
            units[k] = Math.round(load / largestUses[k]);
        }
        return units;
    }

    /**
     * The sensitivity Δ₂ of {@link #inUnits}: the most that one report moves the loads, as a Euclidean distance in
     * units.
     *
     * <p>A seat's part lies in the convex hull of 0 and the actions at the heaviest weight, so it moves by at most that
     * hull's diameter. Each load also has a floating-point error, both before and after the report changes, and is
     * rounded.
     */
    double sensitivity() {
        double errorOfOneLoad =
                0.5 + (actions() + MOST_PARTS + 3.0) * 0x1p-53 * game.seats() * FixedPointAggregator.UNITS_PER_SEAT;
        return diameter() * (1 + 1e-9) * FixedPointAggregator.UNITS_PER_SEAT
                + 2 * errorOfOneLoad * Math.sqrt(resources());
    }

    /** A bound on the diameter of the hull of 0 and the actions' uses, in multiples of each resource's largest use. */
    private double diameter() {
        double[] lengths = IntStream.range(0, actions())
                .mapToDouble(action -> distance(action, -1))
                .toArray();
        int[] longest = IntStream.range(0, actions())
                .boxed()
                .sorted(Comparator.comparingDouble(action -> -lengths[action]))
                .limit(COMPARED_IN_PAIRS + 1)
                .mapToInt(Integer::intValue)
                .toArray();
        double diameter = lengths[longest[0]];
        if (longest.length > COMPARED_IN_PAIRS) {
            double rest = lengths[longest[COMPARED_IN_PAIRS]];
            diameter = Arrays.stream(amounts).allMatch(amount -> amount >= 0)
                    ? Math.hypot(diameter, rest)
                    : diameter + rest;
        }
        for (int i = 0; i < longest.length; i++) {
            for (int j = 0; j < i; j++) {
                diameter = Math.max(diameter, distance(longest[i], longest[j]));
            }
        }
        return diameter;
    }

    /**
     * The Euclidean distance between two actions' uses, scaled as in {@link #diameter}. An {@code other} of -1 uses
     * nothing.
     */
    private double distance(int action, int other) {
        FootprintDifference difference = new FootprintDifference();
        double squares = 0;
        for (difference.start(game.uses(action), other < 0 ? Footprint.NOTHING : game.uses(other));
                difference.next(); ) {
            squares += Math.pow((difference.after() - difference.before()) / largestUses[difference.dimension()], 2);
        }
        return Math.sqrt(squares);
    }
}
