package org.weakmediator.mechanism.internal.summnash;

import java.util.Arrays;
import java.util.Objects;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Summary;
import org.weakmediator.mechanism.internal.permit.PermitRule;
import org.weakmediator.mechanism.internal.permit.PermittedOptions;
import org.weakmediator.mechanism.internal.permit.SlackRule;

/**
 * The rule by which a player picks an action for a given value of the aggregator, in SummNash and {@code pselect}. It
 * says which options are permitted, and which of those she takes.
 */
record ResponseRule(PermitRule permits, Pick pick) {
    /** The rule by which each player takes her best option, or the first of several that tie. */
    static ResponseRule best(Game game) {
        return new ResponseRule(SlackRule.of(game, 0), Pick.FIRST);
    }

    /**
     * Which permitted option she takes: the first in the game's order, or the one that takes the aggregator lowest or
     * highest.
     */
    enum Pick {
        FIRST,
        LOWEST,
        HIGHEST
    }

    /** Applies a rule to types. Used by one thread. */
    static final class Chooser {
        private final Game game;
        private final double[] pushWeights;
        private final PermittedOptions permitted;
        private final int[] options;

        Chooser(Game game, ResponseRule rule, int maxOptions) {
            this.game = game;
            this.permitted = new PermittedOptions(maxOptions);
            this.options = new int[Math.max(1, maxOptions)];
            this.pushWeights =
                    new double[rule.pick == Pick.FIRST ? 0 : game.dimensions().size()];
            Summary summary = game.summary();
            int sign = rule.pick == Pick.HIGHEST ? 1 : -1;
            Arrays.setAll(pushWeights, k -> sign * (summary == null ? 1 : Objects.requireNonNull(summary.order())[k]));
        }

        /**
         * The action that she takes, or one with the same influence, at every point that the marker covers. It is -1
         * when her influence may vary between those points.
         */
        int action(PermitRule.Marker marker, PlayerType type) {
            boolean settled = marker.mark(type, permitted);
            int size = permitted.list(options);
            for (int i = 1; !settled && i < size; i++) {
                if (!sameInfluence(type, type.action(options[0]), type.action(options[i]))) {
                    return -1;
                }
            }
            return choose(type, size);
        }

        private int choose(PlayerType type, int size) {
            int chosen = type.action(options[0]);
            for (int i = 1; pushWeights.length > 0 && i < size; i++) {
                int action = type.action(options[i]);
                chosen = push(type, action) > push(type, chosen) ? action : chosen;
            }
            return chosen;
        }

        private double push(PlayerType type, int action) {
            double push = 0;
            for (int dimension : game.touchedBy(action)) {
                push += pushWeights[dimension] * game.influence(type, action, dimension);
            }
            return push;
        }

        private boolean sameInfluence(PlayerType type, int one, int other) {
            if (!Arrays.equals(game.touchedBy(one), game.touchedBy(other))) {
                return false;
            }
            for (int dimension : game.touchedBy(one)) {
                if (game.influence(type, one, dimension) != game.influence(type, other, dimension)) {
                    return false;
                }
            }
            return true;
        }
    }
}
