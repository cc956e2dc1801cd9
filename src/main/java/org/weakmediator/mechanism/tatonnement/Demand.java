package org.weakmediator.mechanism.tatonnement;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.PricedGame;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Chunks;
import org.weakmediator.mechanism.Meter;

/**
 * The crowd's expected loads at the running prices. Each player's flows are rounded down on their own, so
 * they are exact integers that add up to no more than one heaviest seat.
 */
final class Demand {
    private static final int WORTH_SHARING = 5_000;

    /** An option this far below her best has less than one unit of flow. */
    private static final double NEGLIGIBLE = -17;

    /** Options laid out flat for speed. The rest are read from the types each round, so reports cannot exhaust memory. */
    private static final int MOST_LAID_OUT = 1 << 22;

    private final Network network;
    private final PricedGame game;
    private final Census census;
    private final int[] starts;
    private final int[] actions;
    private final double[] worths;
    private final double[] weights;
    private final double[] costs;
    private final boolean sharesCosts;
    private final long[][] flowsByCore;

    Demand(Network network, Census census) {
        this(network, census, MOST_LAID_OUT);
    }

    Demand(Network network, Census census, int mostLaidOut) {
        this.network = network;
        this.census = census;
        game = network.game();
        int kinds = 0;
        int options = 0;
        while (kinds < census.kinds() && options + census.type(kinds).options() <= mostLaidOut) {
            options += census.type(kinds++).options();
        }
        starts = new int[kinds + 1];
        actions = new int[options];
        worths = new double[options];
        weights = new double[kinds];
        for (int kind = 0; kind < kinds; kind++) {
            PlayerType type = census.type(kind);
            starts[kind + 1] = starts[kind] + type.options();
            weights[kind] = layOut(type, actions, worths, starts[kind]);
        }
        // Where each action is open to about one kind, as routes are, each core finds the costs that it needs.
        sharesCosts = kinds < census.kinds() || options > 2 * network.actions();
        costs = new double[sharesCosts ? network.actions() : 0];
        int cores = options < WORTH_SHARING
                ? 1
                : Math.min(Network.MOST_PARTS, Runtime.getRuntime().availableProcessors());
        flowsByCore = new long[cores][network.actions()];
    }

    /** In the network's units. */
    long[] loads(double total, double[] prices, Checkpoint checkpoint) {
        for (int action = 0; action < costs.length; action++) {
            costs[action] = network.cost(action, prices);
        }
        return network.inUnits(new Chunks(flowsByCore.length, 1)
                .map(checkpoint, (core, next) -> network.loads(new Share(core, total, prices).fill())));
    }

    /** Writes her actions and their worths over her sensitivity, and returns her weight in units. */
    private double layOut(PlayerType type, int[] toActions, double[] toWorths, int start) {
        for (int option = 0; option < type.options(); option++) {
            toActions[start + option] = type.action(option);
            toWorths[start + option] = game.worth(type, option) / game.sensitivity(type);
        }
        return Math.max(0, Math.min(1, game.weight(type) / game.weightRange().high())) * Meter.SEAT;
    }

    /** One core's part of a round. */
    private final class Share {
        private final int core;
        private final double total;
        private final double[] prices;
        private final long[] flows;
        private final double[] mix = new double[census.maxOptions()];
        private final int[] live = new int[mix.length];

        Share(int core, double total, double[] prices) {
            this.prices = prices;
            this.core = core;
            this.total = total;
            this.flows = flowsByCore[core];
        }

        long[] fill() {
            Arrays.fill(flows, 0);
            int laidOut = weights.length;
            for (int kind = boundary(laidOut, core), end = boundary(laidOut, core + 1); kind < end; kind++) {
                add(actions, worths, starts[kind], starts[kind + 1] - starts[kind], weights[kind], census.count(kind));
            }
            int rest = census.kinds() - laidOut;
            IntFunction<PlayerType> types = census.cursor();
            int[] ownActions = new int[rest == 0 ? 0 : mix.length];
            double[] ownWorths = new double[ownActions.length];
            for (int kind = laidOut + boundary(rest, core), end = laidOut + boundary(rest, core + 1);
                    kind < end;
                    kind++) {
                PlayerType type = types.apply(kind);
                add(
                        ownActions,
                        ownWorths,
                        0,
                        type.options(),
                        layOut(type, ownActions, ownWorths, 0),
                        census.count(kind));
            }
            return flows;
        }

        private int boundary(int kinds, int before) {
            return (int) ((long) before * kinds / flowsByCore.length);
        }

        private void add(int[] herActions, double[] herWorths, int start, int options, double weight, long count) {
            double best = Double.NEGATIVE_INFINITY;
            for (int option = 0; option < options; option++) {
                int action = herActions[start + option];
                mix[option] = total * herWorths[start + option]
                        - (sharesCosts ? costs[action] : network.cost(action, prices));
                best = Math.max(best, mix[option]);
            }
            int size = 0;
            double sum = 0;
            for (int option = 0; option < options; option++) {
                double gap = mix[option] - best;
                if (gap > NEGLIGIBLE) {
                    mix[size] = gap == 0 ? 1 : Math.exp(gap);
                    sum += mix[size];
                    live[size++] = herActions[start + option];
                }
            }
            double scale = weight / sum;
            for (int i = 0; i < size; i++) {
                flows[live[i]] += count * (int) (scale * mix[i]);
            }
        }
    }
}
