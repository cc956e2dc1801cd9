package org.weakmediator.mechanism.internal.tatonnement;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.internal.separable.AdjustedGame;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.Positions;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.internal.advice.DeterministicAdvice;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.tatonnement.prices.Round;
import org.weakmediator.mechanism.spi.Measurement;

/**
 * Turns tâtonnement's signal into a player's suggestion. She draws one of the published rounds, and then an action that
 * is good at its prices, by {@link TruncatedSoftmax}. If another action is better whatever the loads, {@link Dominance}
 * puts that in its place.
 *
 * <p>An action's <em>score</em> is H · worth / sensitivity, less the sum over resources of the amount that it uses
 * times C. H is the {@link Round}'s sharpness, and C is a resource's price times H. Her seat and the signal's public
 * keys stand in for her coins: see {@link SobolDraws}.
 */
final class PriceAdvice implements DeterministicAdvice {
    /** From this many seats of one type, it is quicker to work out her mix in every round once. */
    private static final int WORTH_TABULATING = 64;

    private static final int WIDEST_TABLE = 4096;
    /** How many seats of one type are drawn at a time. */
    private static final int BLOCK = 128;

    private final UseMatrix matrix;
    private final PricedGame game;
    private final List<Round> rounds;
    private final SobolDraws draws;
    private final double @Nullable [] tolls;
    private final double[] totals;
    private final double[][] pricesByResource;

    /**
     * What tâtonnement publishes. Only a game with capacities has the last two parts, which are by resource.
     *
     * @param tolls the part of each price that keeps a capacity, as a mean over the rounds
     * @param meanLoads each noisy load, as a mean over the rounds
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Signal(
            int version,
            SobolDraws.Keys keys,
            List<Round> rounds,
            double @Nullable [] tolls,
            double @Nullable [] meanLoads) {
        static final int VERSION = 2;
        static final int WITH_CAPACITIES = 3;
    }

    /**
     * @param tolls null in a game with no capacities
     *
     */
    PriceAdvice(UseMatrix matrix, SobolDraws.Keys keys, List<Round> rounds, double @Nullable [] tolls) {
        this.tolls = tolls;
        this.matrix = matrix;
        this.game = matrix.game();
        this.rounds = rounds;
        draws = new SobolDraws(keys, matrix.resources());
        totals = rounds.stream().mapToDouble(Round::total).toArray();
        pricesByResource = new double[matrix.resources()][rounds.size()];
        for (int round = 0; round < rounds.size(); round++) {
            for (int k = 0; k < pricesByResource.length; k++) {
                pricesByResource[k][round] = rounds.get(round).prices()[k];
            }
        }
    }

    /** The game itself, without any penalties by which an objective steers the advice. */
    @Override
    public Game game() {
        return game instanceof AdjustedGame adjusted ? adjusted.original() : game;
    }

    @Override
    public double[] chances(PlayerType type, int seat) {
        Player player = new Player(type.options());
        player.become(type);
        double[] chances = new double[type.options()];
        chances[type.optionOf(player.action(type, seat))] = 1;
        return chances;
    }

    @Override
    public Drawer<ActionProfile> drawer(int maxOptions) {
        return new Player(maxOptions);
    }

    @Override
    public double regretBound(Measurement measurement) {
        double penalty = game instanceof AdjustedGame adjusted ? adjusted.largestPenalty() : 0;
        return penalty
                + new PriceCertificate(tolls == null ? game : game.withTolls(tolls), rounds, measurement).regretBound();
    }

    @Override
    public double @Nullable [] tolls() {
        return tolls;
    }

    @Override
    public double shareOfBeta() {
        return 0.5;
    }

    private final class Player implements Drawer<ActionProfile> {
        private final double[] worths;
        private final TruncatedSoftmax mix;
        private final Dominance dominance = new Dominance(game);
        /** For each of her options, the one to suggest when it is drawn; -1 until that is needed. */
        private final int[] suggested;

        private final int[] held = new int[matrix.resources()];
        private final int[] points = new int[BLOCK];
        private final int[] roundsDrawn = new int[BLOCK];
        private final double[] places = new double[BLOCK];
        private @Nullable Positions positions;
        private TruncatedSoftmax[] table = new TruncatedSoftmax[0];

        Player(int maxOptions) {
            worths = new double[maxOptions];
            mix = new TruncatedSoftmax(maxOptions);
            suggested = new int[maxOptions];
        }

        @Override
        public void draw(PlayerType type, int firstSeat, int count, ActionProfile profile) {
            int[] actions = profile.actionIndices();
            become(type);
            int end = firstSeat + count;
            if (positions == null && count >= WORTH_TABULATING && type.options() <= WIDEST_TABLE) {
                tabulate(type);
                for (int seat = firstSeat; seat < end; seat += BLOCK) {
                    drawBlock(type, seat, Math.min(BLOCK, end - seat), actions);
                }
            } else {
                for (int seat = firstSeat; seat < end; seat++) {
                    actions[seat] = action(type, seat);
                }
            }
        }

        /**
         * Writes the same as {@link #action} for each seat of a block. In short loops, the processor works on several
         * seats at once.
         */
        private void drawBlock(PlayerType type, int firstSeat, int count, int[] actions) {
            for (int i = 0; i < count; i++) {
                points[i] = draws.point(firstSeat + i);
            }
            for (int i = 0; i < count; i++) {
                places[i] = draws.place(points[i], 0);
            }
            for (int i = 0; i < count; i++) {
                roundsDrawn[i] = draws.round(points[i], table.length);
            }
            for (int i = 0; i < count; i++) {
                actions[firstSeat + i] = suggest(type, table[roundsDrawn[i]].optionAt(places[i]));
            }
        }

        void become(PlayerType type) {
            positions = game.positions(type);
            if (positions == null) {
                matrix.writeWorths(type, worths, 0);
                Arrays.fill(suggested, 0, type.options(), -1);
            }
        }

        int action(PlayerType type, int seat) {
            int point = draws.point(seat);
            int round = draws.round(point, rounds.size());
            if (positions != null) {
                return portfolio(positions, type, rounds.get(round), point);
            }
            return suggest(type, pick(mixIn(rounds.get(round), type), point, 0));
        }

        private int suggest(PlayerType type, int drawn) {
            if (suggested[drawn] < 0) {
                suggested[drawn] = dominance.undominated(type, worths, drawn);
            }
            return type.action(suggested[drawn]);
        }

        private int portfolio(Positions separate, PlayerType type, Round round, int point) {
            for (int k = 0; k < held.length; k++) {
                double worth = separate.unitWorth(type, k);
                mix.weighPositions(round.total() * worth - round.prices()[k]);
                held[k] = dominance.undominatedPosition(k, worth, pick(mix, point, k) - 1);
            }
            return separate.action(held);
        }

        private int pick(TruncatedSoftmax from, int point, int choice) {
            return from.size() == 1 ? from.option(0) : from.optionAt(draws.place(point, choice));
        }

        private TruncatedSoftmax mixIn(Round round, PlayerType type) {
            for (int option = 0; option < type.options(); option++) {
                mix.scores[option] = round.total() * worths[option] - matrix.cost(type.action(option), round.prices());
            }
            mix.weigh(type.options());
            return mix;
        }

        /**
         * Fills the table with what {@link #mixIn} gives for every round. The rounds are innermost, so that the loops
         * vectorise.
         */
        private void tabulate(PlayerType type) {
            if (table.length == 0 || table[0].scores.length < type.options()) {
                table = new TruncatedSoftmax[rounds.size()];
                Arrays.setAll(table, round -> new TruncatedSoftmax(type.options()));
            }
            double[] costs = new double[table.length];
            for (int option = 0; option < type.options(); option++) {
                Footprint uses = game.uses(type.action(option));
                Arrays.fill(costs, 0);
                for (int i = 0; i < uses.dimensions().length; i++) {
                    addTimes(uses.amounts()[i], pricesByResource[uses.dimensions()[i]], costs);
                }
                for (int round = 0; round < costs.length; round++) {
                    table[round].scores[option] = totals[round] * worths[option] - costs[round];
                }
            }
            for (TruncatedSoftmax inRound : table) {
                inRound.weigh(type.options());
            }
        }

        private static void addTimes(double amount, double[] prices, double[] costs) {
            for (int round = 0; round < costs.length; round++) {
                costs[round] += amount * prices[round];
            }
        }
    }
}
