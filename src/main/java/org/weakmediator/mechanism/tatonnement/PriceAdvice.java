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

/** A player draws one of the published rounds uniformly, then an action in proportion to exp(H · worth / sensitivity − uses · C). */
final class PriceAdvice implements Advice {
    /** For this many identical seats it is quicker to average all rounds once than to draw a round for each. */
    private static final int WORTH_AVERAGING = 48;

    /** The certificate covers so many rounds at a time by the range of their prices. */
    private static final int ROUNDS_A_BLOCK = 30;

    private final Network network;
    private final PricedGame game;
    private final double beta;
    private final List<Round> rounds;
    private final double[] totals;
    private final double[][] pricesByResource;

    /** H, and C for each resource in the game's order. */
    record Round(double total, double[] prices) {}

    record Signal(int version, List<Round> rounds) {
        static final int VERSION = 1;
    }

    PriceAdvice(Network network, double beta, JsonNode published) {
        this.network = network;
        this.game = network.game();
        this.beta = beta;
        rounds = Signals.open(published, Signal.VERSION).get("rounds").items().stream()
                .map(this::readRound)
                .toList();
        totals = rounds.stream().mapToDouble(Round::total).toArray();
        pricesByResource = new double[network.resources()][];
        Arrays.setAll(
                pricesByResource,
                k -> rounds.stream().mapToDouble(round -> round.prices[k]).toArray());
    }

    @Override
    public double[] distribution(PlayerType type, int seat) {
        return new Player(type.options()).average(type);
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

    private final class Player implements Drawer {
        private final double[] worths;
        private final double[] mix;

        Player(int maxOptions) {
            worths = new double[maxOptions];
            mix = new double[maxOptions];
        }

        @Override
        public void draw(PlayerType type, int firstSeat, int count, Coins coins, int[] actions) {
            if (count >= WORTH_AVERAGING) {
                double[] chances = average(type);
                for (int seat = firstSeat; seat < firstSeat + count; seat++) {
                    actions[seat] = type.action(Softmax.draw(chances, chances.length, coins));
                }
                return;
            }
            become(type);
            for (int seat = firstSeat; seat < firstSeat + count; seat++) {
                Round round = rounds.get((int) coins.below(rounds.size()));
                for (int option = 0; option < type.options(); option++) {
                    mix[option] = round.total * worths[option] - network.cost(type.action(option), round.prices);
                }
                Softmax.apply(mix, type.options());
                actions[seat] = type.action(Softmax.draw(mix, type.options(), coins));
            }
        }

        double[] average(PlayerType type) {
            become(type);
            double[][] costs = new double[type.options()][];
            Arrays.setAll(costs, option -> costInEachRound(game.uses(type.action(option))));
            double[] chances = new double[type.options()];
            for (int round = 0; round < totals.length; round++) {
                for (int option = 0; option < chances.length; option++) {
                    mix[option] = totals[round] * worths[option] - costs[option][round];
                }
                Softmax.apply(mix, chances.length);
                for (int option = 0; option < chances.length; option++) {
                    chances[option] += mix[option];
                }
            }
            Arrays.setAll(chances, option -> chances[option] / totals.length);
            return chances;
        }

        private double[] costInEachRound(Footprint uses) {
            double[] costs = new double[totals.length];
            for (int i = 0; i < uses.dimensions().length; i++) {
                double amount = uses.amounts()[i];
                double[] prices = pricesByResource[uses.dimensions()[i]];
                for (int round = 0; round < costs.length; round++) {
                    costs[round] += amount * prices[round];
                }
            }
            return costs;
        }

        private void become(PlayerType type) {
            for (int option = 0; option < type.options(); option++) {
                worths[option] = game.worth(type, option) / game.sensitivity(type);
            }
        }
    }
}
