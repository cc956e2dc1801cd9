package org.weakmediator.mechanism.internal.tatonnement;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.separable.Positions;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;
import org.weakmediator.mechanism.internal.tatonnement.prices.Round;

/** Computes the load that the crowd is expected to put on each resource at the prices of one round of tâtonnement. */
final class Demand {
    private static final int WORTH_SHARING = 5_000;
    /**
     * The most options that are copied into flat arrays for speed. The rest are read from the types each round, so
     * reports cannot exhaust memory.
     */
    private static final int MOST_LAID_OUT = 1 << 22;

    private final UseMatrix matrix;
    private final PricedGame game;
    private final DistinctTypes distinct;
    // The first types, laid out flat. One who chooses in each resource on its own has no options here.
    private final int[] starts;
    private final int[] actions;
    private final double[] worths;
    private final double[] weights;
    private final double[] costs;
    private final Share[] shares;

    Demand(UseMatrix matrix, DistinctTypes distinct, Checkpoint checkpoint) {
        this(matrix, distinct, MOST_LAID_OUT, checkpoint);
    }

    Demand(UseMatrix matrix, DistinctTypes distinct, int mostLaidOut, Checkpoint checkpoint) {
        this.matrix = matrix;
        this.distinct = distinct;
        game = matrix.game();
        IntFunction<PlayerType> types = distinct.cursor();
        int typeCount = 0;
        long options = 0;
        int widest = 0;
        for (int typeId = 0; typeId < distinct.size(); typeId++) {
            int listed = listedOptions(types.apply(typeId));
            options += listed;
            widest = Math.max(widest, listed);
            typeCount += options <= mostLaidOut && typeId < mostLaidOut ? 1 : 0;
        }
        starts = new int[typeCount + 1];
        for (int typeId = 0; typeId < typeCount; typeId++) {
            starts[typeId + 1] = starts[typeId] + listedOptions(types.apply(typeId));
        }
        actions = new int[starts[typeCount]];
        worths = new double[actions.length];
        weights = new double[typeCount];
        for (int typeId = 0; typeId < typeCount; typeId++) {
            if (starts[typeId] < starts[typeId + 1]) {
                weights[typeId] = layOut(types.apply(typeId), actions, worths, starts[typeId]);
            }
        }
        // Where each action is open to about one type, as routes are, each core finds the costs that it needs.
        costs = new double[options > 2L * matrix.actions() ? matrix.actions() : 0];
        int cores = Math.max(options, (long) distinct.size() * game.mostSeparateChoices()) < WORTH_SHARING
                ? 1
                : Math.min(UseMatrix.MOST_PARTS, Runtime.getRuntime().availableProcessors());
        shares = new Share[cores];
        for (int core = 0; core < cores; core++) {
            shares[core] = new Share(core, widest, checkpoint);
        }
    }

    /** Each resource's expected load in this round, with no noise, in multiples of its {@link UseMatrix#unit}. */
    long[] loads(Round round, Checkpoint checkpoint) {
        for (int action = 0; action < costs.length; action++) {
            costs[action] = matrix.cost(action, round.prices());
        }
        return matrix.inUnits(
                new ParallelChunks(shares.length, 1).map(checkpoint, (core, next) -> shares[core].loads(round)));
    }

    private int listedOptions(PlayerType type) {
        return game.positions(type) == null ? type.options() : 0;
    }

    /**
     * Writes her actions and their worths, and returns her weight, on a scale where the heaviest is
     * {@link FixedPointAggregator#UNITS_PER_SEAT}.
     */
    private double layOut(PlayerType type, int[] toActions, double[] toWorths, int start) {
        for (int option = 0; option < type.options(); option++) {
            toActions[start + option] = type.action(option);
        }
        matrix.writeWorths(type, toWorths, start);
        return Math.max(0, Math.min(1, game.weight(type) / game.weightRange().high()))
                * FixedPointAggregator.UNITS_PER_SEAT;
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
            tally.addTypes(boundary(0, weights.length, core), boundary(0, weights.length, core + 1), round);
            tally.addTypes(
                    boundary(weights.length, distinct.size(), core),
                    boundary(weights.length, distinct.size(), core + 1),
                    round);
            return matrix.loads(tally.direct, tally.flows);
        }

        private int boundary(int from, int to, int before) {
            return from + (int) ((long) before * (to - from) / shares.length);
        }
    }

    /**
     * Adds up players' <em>flows</em>. A player's flow on an action is her weight times her chance of taking it. Used
     * by one thread at a time.
     *
     * <p>The casts to {@code int} round each of her flows towards 0 on its own. So they are exact integers, and her
     * part of the loads is a mix of her actions at no more than the heaviest weight. {@link UseMatrix#sensitivity}
     * rests on that.
     */
    private final class Tally {
        private final long[] direct = new long[matrix.resources()];
        private final long[] flows;
        private final TruncatedSoftmax mix;
        private final int[] ownActions;
        private final double[] ownWorths;
        private final IntFunction<PlayerType> types = distinct.cursor();
        private final CheckpointPacer pacer;

        Tally(int widest, Checkpoint checkpoint) {
            flows = new long[widest == 0 ? 0 : matrix.actions()];
            mix = new TruncatedSoftmax(widest);
            ownActions = new int[weights.length < distinct.size() ? widest : 0];
            ownWorths = new double[ownActions.length];
            pacer = new CheckpointPacer(checkpoint);
        }

        void clear() {
            Arrays.fill(direct, 0);
            Arrays.fill(flows, 0);
        }

        void addTypes(int from, int to, Round round) {
            for (int typeId = from; typeId < to; typeId++) {
                if (typeId < weights.length && starts[typeId] < starts[typeId + 1]) {
                    int options = starts[typeId + 1] - starts[typeId];
                    addMix(actions, worths, starts[typeId], options, weights[typeId], distinct.count(typeId), round);
                } else {
                    addType(types.apply(typeId), distinct.count(typeId), round);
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
                    direct[k] +=
                            count * (mix.option(i) - 1) * (int) (FixedPointAggregator.UNITS_PER_SEAT * mix.chance(i));
                }
            }
        }

        private void addMix(
                int[] herActions, double[] herWorths, int start, int options, double weight, long count, Round round) {
            pacer.did(options);
            for (int option = 0; option < options; option++) {
                int action = herActions[start + option];
                mix.scores[option] = round.total() * herWorths[start + option]
                        - (costs.length > 0 ? costs[action] : matrix.cost(action, round.prices()));
            }
            mix.weigh(options);
            for (int i = 0; i < mix.size(); i++) {
                flows[herActions[start + mix.option(i)]] += count * (int) (weight * mix.chance(i));
            }
        }
    }
}
