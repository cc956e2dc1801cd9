package org.weakmediator.game;

import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.game.internal.regret.Deviations;

/**
 * The exact regret of a profile, in the game's unit, with each player's own effect on the aggregator counted. It reads
 * every report, so it is for simulation and must never be published.
 */
public record Regret(double max, double mean, double[] aggregator) {
    /** @param actions an action for each seat that plays, and -1 for the others */
    public static Regret of(Game game, Crowd crowd, int[] actions) {
        Deviations deviations = Deviations.of(game);
        ProfileWalker.forEach(crowd, actions, deviations::add);
        double[] totals = new double[3];
        ProfileWalker.forEach(crowd, actions, (type, action, count) -> {
            deviations.examine(type, action);
            totals[0] = Math.max(totals[0], deviations.regret());
            totals[1] += deviations.regret() * count;
            totals[2] += count;
        });
        return new Regret(totals[0], totals[1] / Math.max(1, totals[2]), deviations.aggregator());
    }
}
