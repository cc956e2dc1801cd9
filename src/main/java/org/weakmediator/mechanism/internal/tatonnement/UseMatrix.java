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

/** The public matrix of uses, in compressed rows, and how far one seat can move its loads. */
final class UseMatrix {
    static final int MOST_PARTS = 16;

    /** The longest actions are compared in pairs, and the rest by their lengths. */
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
     * The load that one unit of a resource stands for. The heaviest seat on its largest use is {@link FixedPointAggregator#UNITS_PER_SEAT} units, so
     * a resource counted in kilowatt-hours does not drown one counted in cars in its noise.
     */
    double unit(int resource) {
        return game.weightRange().high() * largestUses[resource] / FixedPointAggregator.UNITS_PER_SEAT;
    }

    /** The mean traffic on the resources in use if all actions were equally popular, in seats on the largest use. */
    double typicalLoad() {
        long inUse = Arrays.stream(resources).distinct().count();
        double traffic = IntStream.range(0, amounts.length)
                .mapToDouble(i -> Math.abs(amounts[i]) / largestUses[resources[i]])
                .sum();
        return inUse == 0 ? 0 : game.seats() * traffic / actions() / (double) inUse;
    }

    /** Writes each of her options' worth over her sensitivity, which puts it in the unit of the prices. */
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
     * One part of the crowd's loads, from flows in which the heaviest seat is {@link FixedPointAggregator#UNITS_PER_SEAT}.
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

    /** Adds up at most {@link #MOST_PARTS} results of {@link #loads}. */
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
     * Δ₂ of {@link #inUnits}. A seat's part lies in the hull of 0 and the actions at the heaviest weight, so it moves by at
     * most that hull's diameter. Each load also has a floating-point error, on either neighbour, and is rounded.
     */
    double sensitivity() {
        double errorOfOneLoad =
                0.5 + (actions() + MOST_PARTS + 3.0) * 0x1p-53 * game.seats() * FixedPointAggregator.UNITS_PER_SEAT;
        return diameter() * (1 + 1e-9) * FixedPointAggregator.UNITS_PER_SEAT
                + 2 * errorOfOneLoad * Math.sqrt(resources());
    }

    /** In multiples of each resource's largest use. */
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

    /** From one action to another, or to nothing for -1. */
    private double distance(int action, int other) {
        FootprintDifference exchange = new FootprintDifference();
        double squares = 0;
        for (exchange.start(game.uses(action), other < 0 ? Footprint.NOTHING : game.uses(other)); exchange.next(); ) {
            squares += Math.pow((exchange.after() - exchange.before()) / largestUses[exchange.dimension()], 2);
        }
        return Math.sqrt(squares);
    }
}
