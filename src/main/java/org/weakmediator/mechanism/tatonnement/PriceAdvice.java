package org.weakmediator.mechanism.tatonnement;

import java.util.Arrays;
import java.util.List;
import org.weakmediator.game.Footprint;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.PricedGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Advice;
import org.weakmediator.mechanism.Signals;
import org.weakmediator.mechanism.Softmax;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;

/**
 * A player takes one of the published rounds, then an action in proportion to exp(H · worth / sensitivity − uses · C).
 * Her seat and two public random offsets stand in for her coins. That spreads like players evenly over their mix, where
 * independent coins would add more error to the loads than privacy does.
 */
final class PriceAdvice implements Advice {
    /** 2^64 times the fractional parts of the golden ratio and of √2. */
    private static final long GOLDEN_STRIDE = 0x9E3779B97F4A7C15L;

    private static final long SILVER_STRIDE = 0x6A09E667F3BCC909L;

    /** For this many identical seats it is quicker to work out every round once. */
    private static final int WORTH_TABULATING = 64;

    private static final int WIDEST_TABLE = 4096;

    /** The certificate covers so many rounds at a time by the range of their prices. */
    private static final int ROUNDS_A_BLOCK = 60;

    private final Network network;
    private final PricedGame game;
    private final double beta;
    private final List<Round> rounds;
    private final double roundOffset;
    private final double actionOffset;
    private final double[] totals;
    private final double[][] pricesByResource;

    /** H, and C for each resource in the game's order. */
    record Round(double total, double[] prices) {}

    record Signal(int version, double roundOffset, double actionOffset, List<Round> rounds) {
        static final int VERSION = 1;
    }

    PriceAdvice(Network network, double beta, JsonNode published) {
        this.network = network;
        this.game = network.game();
        this.beta = beta;
        Field signal = Signals.open(published, Signal.VERSION);
        roundOffset = signal.get("roundOffset").number();
        actionOffset = signal.get("actionOffset").number();
        rounds = signal.get("rounds").items().stream().map(this::readRound).toList();
        totals = rounds.stream().mapToDouble(Round::total).toArray();
        pricesByResource = new double[network.resources()][];
        Arrays.setAll(
                pricesByResource,
                k -> rounds.stream().mapToDouble(round -> round.prices[k]).toArray());
    }

    @Override
    public double[] distribution(PlayerType type, int seat) {
        double[] chances = new double[type.options()];
        chances[new Player(type.options()).optionFor(type, seat)] = 1;
        return chances;
    }

    @Override
    public Drawer drawer(int maxOptions) {
        return new Player(maxOptions);
    }

    /** With probability 1 − β/2, nobody draws an action whose score is ln(2nm/β) below her best. */
    @Override
    public double regretBound(double[] low, double[] high) {
        double unlucky = game.sensitivityRange().high() * Math.log(2.0 * game.seats() * network.actions() / beta);
        double bound = 0;
        for (int first = 0; first < rounds.size(); first += ROUNDS_A_BLOCK) {
            List<Round> block = rounds.subList(first, Math.min(rounds.size(), first + ROUNDS_A_BLOCK));
            double[] cheapest = new double[network.resources()];
            double[] dearest = new double[network.resources()];
            Arrays.setAll(
                    cheapest,
                    k -> block.stream()
                            .mapToDouble(round -> round.prices[k] / round.total)
                            .min()
                            .orElseThrow());
            Arrays.setAll(
                    dearest,
                    k -> block.stream()
                            .mapToDouble(round -> round.prices[k] / round.total)
                            .max()
                            .orElseThrow());
            double leastTotal = block.stream().mapToDouble(Round::total).min().orElseThrow();
            bound = Math.max(bound, unlucky / leastTotal + game.driftFromPrices(cheapest, dearest, low, high));
        }
        return bound;
    }

    @Override
    public double shareOfBeta() {
        return 0.5;
    }

    private Round readRound(Field field) {
        Round round = new Round(Signals.number(field.get("total")), Signals.numbers(field.get("prices")));
        if (round.prices.length != network.resources()) {
            throw field.get("prices").invalid("must have one number for each resource");
        }
        return round;
    }

    /** Her place in a sequence that fills [0, 1) evenly. Over the random offset, each seat's place is uniform. */
    private static double place(double offset, long stride, int seat) {
        return ((((long) (offset * 0x1p53) << 11) + stride * seat) >>> 11) * 0x1p-53;
    }

    private int roundOf(int seat) {
        return (int) (place(roundOffset, SILVER_STRIDE, seat) * totals.length);
    }

    private final class Player implements Drawer {
        private final double[] worths;
        private final double[] mix;
        private double[][] table = new double[0][];

        Player(int maxOptions) {
            worths = new double[maxOptions];
            mix = new double[maxOptions];
        }

        @Override
        public void draw(PlayerType type, int firstSeat, int count, Coins coins, int[] actions) {
            become(type);
            boolean tabulates = count >= WORTH_TABULATING && type.options() <= WIDEST_TABLE;
            if (tabulates) {
                tabulate(type);
            }
            for (int seat = firstSeat; seat < firstSeat + count; seat++) {
                actions[seat] =
                        type.action(pick(tabulates ? table[roundOf(seat)] : mixIn(roundOf(seat), type), type, seat));
            }
        }

        int optionFor(PlayerType type, int seat) {
            become(type);
            return pick(mixIn(roundOf(seat), type), type, seat);
        }

        private int pick(double[] chances, PlayerType type, int seat) {
            return Softmax.quantile(chances, type.options(), place(actionOffset, GOLDEN_STRIDE, seat));
        }

        private double[] mixIn(int round, PlayerType type) {
            double[] prices = rounds.get(round).prices;
            for (int option = 0; option < type.options(); option++) {
                mix[option] = totals[round] * worths[option] - network.cost(type.action(option), prices);
            }
            Softmax.apply(mix, type.options());
            return mix;
        }

        /** The same numbers as {@link #mixIn} for every round, with the rounds innermost so that the loops vectorise. */
        private void tabulate(PlayerType type) {
            if (table.length == 0 || table[0].length < type.options()) {
                table = new double[totals.length][type.options()];
            }
            double[] costs = new double[totals.length];
            for (int option = 0; option < type.options(); option++) {
                Footprint uses = game.uses(type.action(option));
                Arrays.fill(costs, 0);
                for (int i = 0; i < uses.dimensions().length; i++) {
                    addTimes(uses.amounts()[i], pricesByResource[uses.dimensions()[i]], costs);
                }
                for (int round = 0; round < costs.length; round++) {
                    table[round][option] = totals[round] * worths[option] - costs[round];
                }
            }
            for (double[] scores : table) {
                Softmax.apply(scores, type.options());
            }
        }

        private static void addTimes(double amount, double[] prices, double[] costs) {
            for (int round = 0; round < costs.length; round++) {
                costs[round] += amount * prices[round];
            }
        }

        private void become(PlayerType type) {
            for (int option = 0; option < type.options(); option++) {
                worths[option] = game.worth(type, option) / game.sensitivity(type);
            }
        }
    }
}
