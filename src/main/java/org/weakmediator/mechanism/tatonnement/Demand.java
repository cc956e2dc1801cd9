package org.weakmediator.mechanism.tatonnement;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Positions;
import org.weakmediator.game.PricedGame;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Chunks;
import org.weakmediator.mechanism.Meter;
import org.weakmediator.mechanism.Pacer;

/**
 * The crowd's expected loads in a round. Each player's flows are rounded towards 0 on their own, so they are exact
 * integers, and her part of the loads is a mix of her actions at no more than the heaviest weight.
 */
final class Demand {
    private static final int WORTH_SHARING = 5_000;
    /** Options laid out flat for speed. The rest are read from the types each round, so reports cannot exhaust memory. */
    private static final int MOST_LAID_OUT = 1 << 22;

    private final Network network;
    private final PricedGame game;
    private final Census census;
    // The first kinds, laid out flat. One who chooses in each resource on its own has no options here.
    private final int[] starts;
    private final int[] actions;
    private final double[] worths;
    private final double[] weights;
    private final double[] costs;
    private final Share[] shares;

    Demand(Network network, Census census, Checkpoint checkpoint) {
        this(network, census, MOST_LAID_OUT, checkpoint);
    }

    Demand(Network network, Census census, int mostLaidOut, Checkpoint checkpoint) {
        this.network = network;
        this.census = census;
        game = network.game();
        IntFunction<PlayerType> types = census.cursor();
        int kinds = 0;
        long options = 0;
        int widest = 0;
        for (int kind = 0; kind < census.kinds(); kind++) {
            int listed = listedOptions(types.apply(kind));
            options += listed;
            widest = Math.max(widest, listed);
            kinds += options <= mostLaidOut && kind < mostLaidOut ? 1 : 0;
        }
        starts = new int[kinds + 1];
        for (int kind = 0; kind < kinds; kind++) {
            starts[kind + 1] = starts[kind] + listedOptions(types.apply(kind));
        }
        actions = new int[starts[kinds]];
        worths = new double[actions.length];
        weights = new double[kinds];
        for (int kind = 0; kind < kinds; kind++) {
            if (starts[kind] < starts[kind + 1]) {
                weights[kind] = layOut(types.apply(kind), actions, worths, starts[kind]);
            }
        }
        // Where each action is open to about one kind, as routes are, each core finds the costs that it needs.
        costs = new double[options > 2L * network.actions() ? network.actions() : 0];
        int cores = Math.max(options, (long) census.kinds() * game.mostSeparateChoices()) < WORTH_SHARING
                ? 1
                : Math.min(Network.MOST_PARTS, Runtime.getRuntime().availableProcessors());
        shares = new Share[cores];
        for (int core = 0; core < cores; core++) {
            shares[core] = new Share(core, widest, checkpoint);
        }
    }

    /** In the network's units. */
    long[] loads(Round round, Checkpoint checkpoint) {
        for (int action = 0; action < costs.length; action++) {
            costs[action] = network.cost(action, round.prices());
        }
        return network.inUnits(new Chunks(shares.length, 1).map(checkpoint, (core, next) -> shares[core].loads(round)));
    }

    private int listedOptions(PlayerType type) {
        return game.positions(type) == null ? type.options() : 0;
    }

    /** Writes her actions and their worths, and returns her weight in units. */
    private double layOut(PlayerType type, int[] toActions, double[] toWorths, int start) {
        for (int option = 0; option < type.options(); option++) {
            toActions[start + option] = type.action(option);
        }
        network.writeWorths(type, toWorths, start);
        return Math.max(0, Math.min(1, game.weight(type) / game.weightRange().high())) * Meter.SEAT;
    }

    /** One core's part of each round. */
    private final class Share {
        private final int core;
        private final int widest;
        private final Checkpoint checkpoint;
        private @Nullable Tally tally;

        Share(int core, int widest, Checkpoint checkpoint) {
            this.core = core;
            this.widest = widest;
            this.checkpoint = checkpoint;
        }

        double[] loads(Round round) {
            // Made on the thread that uses it, so that two cores do not write to one cache line.
            if (tally == null) {
                tally = new Tally(widest, checkpoint);
            }
            tally.clear();
            tally.addKinds(boundary(0, weights.length, core), boundary(0, weights.length, core + 1), round);
            tally.addKinds(
                    boundary(weights.length, census.kinds(), core),
                    boundary(weights.length, census.kinds(), core + 1),
                    round);
            return network.loads(tally.direct, tally.flows);
        }

        private int boundary(int from, int to, int before) {
            return from + (int) ((long) before * (to - from) / shares.length);
        }
    }

    /** Adds up players' flows. Used by one thread at a time. */
    private final class Tally {
        private final long[] direct = new long[network.resources()];
        private final long[] flows;
        private final CutMix mix;
        private final int[] ownActions;
        private final double[] ownWorths;
        private final IntFunction<PlayerType> types = census.cursor();
        private final Pacer pacer;

        Tally(int widest, Checkpoint checkpoint) {
            flows = new long[widest == 0 ? 0 : network.actions()];
            mix = new CutMix(widest);
            ownActions = new int[weights.length < census.kinds() ? widest : 0];
            ownWorths = new double[ownActions.length];
            pacer = new Pacer(checkpoint);
        }

        void clear() {
            Arrays.fill(direct, 0);
            Arrays.fill(flows, 0);
        }

        void addKinds(int from, int to, Round round) {
            for (int kind = from; kind < to; kind++) {
                if (kind < weights.length && starts[kind] < starts[kind + 1]) {
                    int options = starts[kind + 1] - starts[kind];
                    addMix(actions, worths, starts[kind], options, weights[kind], census.count(kind), round);
                } else {
                    addType(types.apply(kind), census.count(kind), round);
                }
            }
        }

        private void addType(PlayerType type, long count, Round round) {
            Positions positions = game.positions(type);
            if (positions == null) {
                addMix(ownActions, ownWorths, 0, type.options(), layOut(type, ownActions, ownWorths, 0), count, round);
                return;
            }
            pacer.did(direct.length);
            for (int k = 0; k < direct.length; k++) {
                mix.weighPositions(round.total() * positions.unitWorth(type, k) - round.prices()[k]);
                for (int i = 0; i < mix.size(); i++) {
                    direct[k] += count * (mix.option(i) - 1) * (int) (Meter.SEAT * mix.chance(i));
                }
            }
        }

        private void addMix(
                int[] herActions, double[] herWorths, int start, int options, double weight, long count, Round round) {
            pacer.did(options);
            for (int option = 0; option < options; option++) {
                int action = herActions[start + option];
                mix.scores[option] = round.total() * herWorths[start + option]
                        - (costs.length > 0 ? costs[action] : network.cost(action, round.prices()));
            }
            mix.weigh(options);
            for (int i = 0; i < mix.size(); i++) {
                flows[herActions[start + mix.option(i)]] += count * (int) (weight * mix.chance(i));
            }
        }
    }
}
