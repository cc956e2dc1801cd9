package org.weakmediator.mechanism.tatonnement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.PricedGame;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Meter;
import org.weakmediator.mechanism.Softmax;

/**
 * The crowd's expected flow on each action at the running prices. Each player's flows are rounded down on their own, so
 * they are exact integers that add up to no more than one heaviest seat.
 */
final class Demand {
    private static final int WORTH_SHARING = 40_000;

    private final Network network;
    private final int maxOptions;
    private final int[] starts;
    private final int[] actions;
    private final double[] worths;
    private final double[] weights;
    private final int[] counts;
    private final double[] costs;
    private final long[][] flowsByCore;

    Demand(Network network, Census census) {
        this.network = network;
        PricedGame game = network.game();
        maxOptions = census.maxOptions();
        starts = new int[census.kinds() + 1];
        for (int kind = 0; kind < census.kinds(); kind++) {
            starts[kind + 1] = Math.addExact(starts[kind], census.type(kind).options());
        }
        actions = new int[starts[census.kinds()]];
        worths = new double[actions.length];
        weights = new double[census.kinds()];
        counts = new int[census.kinds()];
        for (int kind = 0; kind < census.kinds(); kind++) {
            PlayerType type = census.type(kind);
            for (int option = 0; option < type.options(); option++) {
                actions[starts[kind] + option] = type.action(option);
                worths[starts[kind] + option] = game.worth(type, option) / game.sensitivity(type);
            }
            weights[kind] = Math.max(
                            0,
                            Math.min(1, game.weight(type) / game.weightRange().high()))
                    * Meter.SEAT;
            counts[kind] = census.count(kind);
        }
        costs = new double[network.actions()];
        int cores = actions.length < WORTH_SHARING ? 1 : Runtime.getRuntime().availableProcessors();
        flowsByCore = new long[cores][network.actions()];
    }

    /** The array is reused by the next call. */
    long[] flows(double total, double[] prices) {
        for (int action = 0; action < costs.length; action++) {
            costs[action] = network.cost(action, prices);
        }
        long[] flows = flowsByCore[0];
        if (flowsByCore.length == 1) {
            fill(0, total);
            return flows;
        }
        IntStream.range(0, flowsByCore.length).parallel().forEach(core -> fill(core, total));
        for (int core = 1; core < flowsByCore.length; core++) {
            for (int action = 0; action < flows.length; action++) {
                flows[action] += flowsByCore[core][action];
            }
        }
        return flows;
    }

    private void fill(int core, double total) {
        long[] flows = flowsByCore[core];
        Arrays.fill(flows, 0);
        double[] mix = new double[maxOptions];
        int end = (int) ((core + 1L) * counts.length / flowsByCore.length);
        for (int kind = (int) ((long) core * counts.length / flowsByCore.length); kind < end; kind++) {
            int start = starts[kind];
            int options = starts[kind + 1] - start;
            for (int option = 0; option < options; option++) {
                mix[option] = total * worths[start + option] - costs[actions[start + option]];
            }
            Softmax.apply(mix, options);
            for (int option = 0; option < options; option++) {
                flows[actions[start + option]] += (long) counts[kind] * (int) (weights[kind] * mix[option]);
            }
        }
    }
}
