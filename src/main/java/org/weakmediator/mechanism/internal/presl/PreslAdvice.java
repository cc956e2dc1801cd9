package org.weakmediator.mechanism.internal.presl;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.internal.advice.ActionAdvice;
import org.weakmediator.mechanism.internal.advice.SignalReader;
import org.weakmediator.mechanism.internal.numeric.Softmax;
import org.weakmediator.mechanism.internal.permit.Allowance;
import org.weakmediator.mechanism.internal.permit.PermitRule;
import org.weakmediator.mechanism.internal.permit.PermittedOptions;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.spi.Measurement;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;

/**
 * Turns PRESL's signal into a player's suggestion. She picks one round of {@link DistMw} uniformly at random, and then
 * an action by her chances in that round. That amounts to one draw from her chances averaged over all rounds.
 */
final class PreslAdvice implements ActionAdvice {
    private final ColumnLayout layout;
    private final double[] point;
    private final PermitRule rule;
    private final double rate;
    private final int rounds;
    private final int[] netBeforeRound;
    private final PermitRule.Marker marker;

    /**
     * What {@code presl} publishes.
     *
     * @param point ŝ, the grid point that the search chose, in the game's units
     * @param slack ξ, which with the tolerance and the step makes the {@link Allowance}
     * @param constraints the index of the constraint that each round picked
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

    PreslAdvice(ColumnLayout layout, JsonNode published) {
        Field signal = SignalReader.open(published, Signal.VERSION);
        this.layout = layout;
        point = SignalReader.aggregator(signal.get("point"), layout.game());
        rule = Allowance.read(signal, layout.game());
        rate = SignalReader.number(signal.get("rate"));
        marker = rule.at(point);
        double[] constraints = SignalReader.numbers(signal.get("constraints"));
        rounds = Math.max(1, constraints.length);
        int columns = layout.columns();
        netBeforeRound = new int[(rounds + 1) * columns];
        for (int round = 0; round < constraints.length; round++) {
            int constraint = (int) constraints[round];
            if (constraint < 0 || constraint >= layout.constraints()) {
                throw signal.get("constraints").invalid("names a constraint that this session does not have");
            }
            System.arraycopy(netBeforeRound, round * columns, netBeforeRound, (round + 1) * columns, columns);
            netBeforeRound[(round + 1) * columns + ColumnLayout.columnOf(constraint)] +=
                    ColumnLayout.signOf(constraint);
        }
    }

    @Override
    public Game game() {
        return layout.game();
    }

    @Override
    public double[] chances(PlayerType type, int seat) {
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
    public Drawer<ActionProfile> drawer(int maxOptions, Coins coins) {
        Player player = new Player(maxOptions);
        return (type, firstSeat, count, profile) -> player.draw(type, firstSeat, count, coins, profile.actionIndices());
    }

    @Override
    public double regretBound(Measurement measurement) {
        return rule.regretBound(point, measurement.truth());
    }

    private final class Player {
        private final PermittedOptions permitted;
        private final int[] options;
        private final int[] shares;
        private final int[] starts;
        private final double[] mix;
        private final double[] prices = new double[layout.columns()];
        private int size;

        Player(int maxOptions) {
            permitted = new PermittedOptions(maxOptions);
            options = new int[maxOptions];
            shares = new int[maxOptions * prices.length];
            starts = IntStream.range(0, maxOptions).map(i -> i * prices.length).toArray();
            mix = new double[maxOptions];
        }

        void draw(PlayerType type, int firstSeat, int count, Coins coins, int[] actions) {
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
                layout.writeShares(type, options[i], shares, starts[i]);
            }
        }

        void mixIn(int round) {
            for (int column = 0; column < prices.length; column++) {
                prices[column] = MultiplicativeWeights.price(rate, netBeforeRound[round * prices.length + column]);
            }
            MultiplicativeWeights.mix(shares, starts, size, prices, mix);
        }
    }
}
