package org.weakmediator.trial;

import java.util.Arrays;
import org.weakmediator.game.Game;
import org.weakmediator.game.Range;
import tools.jackson.databind.JsonNode;

/** The rule for permitted actions, pair by pair from the session's JSON, with none of the product's code. */
public final class PermittedByDefinition {
    private PermittedByDefinition() {}

    /**
     * How far the best rival beats an action, when it is at its worst in one box and the action at its best in another.
     * The action is permitted when that is at most the tolerance.
     */
    public static double deficit(Referee referee, JsonNode type, int action, double[][] ownBox, double[][] rivalBox) {
        double deficit = 0;
        for (int rival : referee.allowed(type)) {
            double lead = referee.worth(type, rival) - referee.worth(type, action);
            for (int k = 0; k < ownBox[0].length; k++) {
                if (!referee.sharesTerm(type, action, rival, k)) {
                    lead += referee.term(type, rival, k, rivalBox[0][k], rivalBox[1][k])
                                    .getMin()
                            - referee.term(type, action, k, ownBox[0][k], ownBox[1][k])
                                    .getMax();
                }
            }
            deficit = Math.max(deficit, lead);
        }
        return deficit;
    }

    /** The low and high corners of the box within a share of each coordinate's range from a point. */
    public static double[][] around(Game game, double[] point, double share) {
        double[][] box = new double[2][point.length];
        for (int k = 0; k < point.length; k++) {
            Range range = game.aggregatorRange(k);
            box[0][k] = range.clamp(point[k] - share * range.width());
            box[1][k] = range.clamp(point[k] + share * range.width());
        }
        return box;
    }

    /** The actions permitted at a grid point, for a game with no summary. */
    public static int[] actions(
            Referee referee, Game game, JsonNode type, double[] point, double tolerance, double step) {
        double[][] own = around(game, point, step / 2);
        double[][] rival = around(game, point, step / 2 + 1.0 / game.seats());
        return Arrays.stream(referee.allowed(type))
                .filter(action -> deficit(referee, type, action, own, rival) <= tolerance + 1e-13)
                .toArray();
    }
}
