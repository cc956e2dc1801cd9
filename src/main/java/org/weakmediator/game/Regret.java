package org.weakmediator.game;

import java.util.Arrays;

/**
 * The exact regret of a profile, in the game's unit, with each player's own effect on the aggregator counted. It reads
 * every report, so it is for simulation and must never be published.
 */
public record Regret(double max, double mean, double[] aggregator) {
    /** @param actions an action for each seat that plays, and -1 for the others */
    public static Regret of(Game game, Crowd crowd, int[] actions) {
        double[] sums = new double[game.dimensions().size()];
        Arrays.setAll(sums, game::base);
        Plays.forEach(crowd, actions, (type, action, count) -> shift(game, type, action, count, sums));
        double[] totals = new double[3];
        double[] moved = sums.clone();
        Plays.forEach(crowd, actions, (type, action, count) -> {
            double regret = ofOne(game, type, action, sums, moved);
            totals[0] = Math.max(totals[0], regret);
            totals[1] += regret * count;
            totals[2] += count;
        });
        return new Regret(totals[0], totals[1] / Math.max(1, totals[2]), game.aggregate(sums));
    }

    private static double ofOne(Game game, PlayerType type, int action, double[] sums, double[] moved) {
        double played = game.utility(type, type.optionOf(action), game.aggregate(sums));
        double best = played;
        for (int option = 0; option < type.options(); option++) {
            int other = type.action(option);
            if (other != action) {
                shift(game, type, action, -1, moved);
                shift(game, type, other, 1, moved);
                best = Math.max(best, game.utility(type, option, game.aggregate(moved)));
                restore(game.touchedBy(action), sums, moved);
                restore(game.touchedBy(other), sums, moved);
            }
        }
        return best - played;
    }

    private static void shift(Game game, PlayerType type, int action, int times, double[] sums) {
        for (int dimension : game.touchedBy(action)) {
            sums[dimension] += times * game.influence(type, action, dimension);
        }
    }

    private static void restore(int[] dimensions, double[] sums, double[] moved) {
        for (int dimension : dimensions) {
            moved[dimension] = sums[dimension];
        }
    }
}
