package org.weakmediator.mechanism.presl;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Advice;
import org.weakmediator.mechanism.Measurement;
import org.weakmediator.mechanism.Signals;
import org.weakmediator.mechanism.Softmax;
import org.weakmediator.mechanism.permit.Allowance;
import org.weakmediator.mechanism.permit.PermitRule;
import org.weakmediator.mechanism.permit.Permitted;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;

/** A player draws a round uniformly, then an action from her weights in that round: a draw from their average. */
final class PreslAdvice implements Advice {
    private final Axes axes;
    private final double[] point;
    private final PermitRule rule;
    private final double rate;
    private final int rounds;
    private final int[] netBeforeRound;
    private final PermitRule.Marker marker;

    /**
     * @param point ŝ, in the game's units
     * @param slack ξ, which with the tolerance and the step makes the {@link Allowance}
     * @param constraints the index that each round broadcast
     */
    record Signal(
            int version,
            Map<String, Double> point,
            double slack,
            double tolerance,
            double step,
            double rate,
            int[] constraints) {
        static final int VERSION = 2;
    }

    PreslAdvice(Axes axes, JsonNode published) {
        Field signal = Signals.open(published, Signal.VERSION);
        this.axes = axes;
        point = Signals.aggregator(signal.get("point"), axes.game());
        rule = Allowance.read(signal, axes.game());
        rate = Signals.number(signal.get("rate"));
        marker = rule.at(point);
        double[] constraints = Signals.numbers(signal.get("constraints"));
        rounds = Math.max(1, constraints.length);
        int columns = axes.columns();
        netBeforeRound = new int[(rounds + 1) * columns];
        for (int round = 0; round < constraints.length; round++) {
            int constraint = (int) constraints[round];
            if (constraint < 0 || constraint >= axes.constraints()) {
                throw signal.get("constraints").invalid("names a constraint that this session does not have");
            }
            System.arraycopy(netBeforeRound, round * columns, netBeforeRound, (round + 1) * columns, columns);
            netBeforeRound[(round + 1) * columns + Axes.columnOf(constraint)] += Axes.signOf(constraint);
        }
    }

    @Override
    public double[] distribution(PlayerType type, int seat) {
        Player player = new Player(type.options());
        player.become(type);
        double[] chances = new double[type.options()];
        for (int round = 0; round < rounds; round++) {
            player.mixIn(round);
            for (int i = 0; i < player.size; i++) {
                chances[player.options[i]] += player.mix[i];
            }
        }
        return Arrays.stream(chances).map(sum -> sum / rounds).toArray();
    }

    @Override
    public Drawer drawer(int maxOptions) {
        return new Player(maxOptions);
    }

    @Override
    public double regretBound(Measurement measurement) {
        return rule.regretBound(point, measurement.truth());
    }

    private final class Player implements Drawer {
        private final Permitted permitted;
        private final int[] options;
        private final int[] shares;
        private final int[] starts;
        private final double[] mix;
        private final double[] prices = new double[axes.columns()];
        private int size;

        Player(int maxOptions) {
            permitted = new Permitted(maxOptions);
            options = new int[maxOptions];
            shares = new int[maxOptions * prices.length];
            starts = IntStream.range(0, maxOptions).map(i -> i * prices.length).toArray();
            mix = new double[maxOptions];
        }

        @Override
        public void draw(PlayerType type, int firstSeat, int count, Coins coins, int[] actions) {
            become(type);
            for (int seat = firstSeat; seat < firstSeat + count; seat++) {
                int choice = 0;
                if (size > 1) {
                    mixIn((int) coins.below(rounds));
                    choice = Softmax.quantile(mix, size, coins.fraction());
                }
                actions[seat] = type.action(options[choice]);
            }
        }

        void become(PlayerType type) {
            marker.mark(type, permitted);
            size = permitted.list(options);
            for (int i = 0; size > 1 && i < size; i++) {
                axes.writeShares(type, options[i], shares, starts[i]);
            }
        }

        void mixIn(int round) {
            for (int column = 0; column < prices.length; column++) {
                prices[column] = Weights.price(rate, netBeforeRound[round * prices.length + column]);
            }
            Weights.mix(shares, starts, size, prices, mix);
        }
    }
}
