package org.weakmediator.game;

import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.game.internal.regret.Deviations;

/**
 * The exact regret of a profile: how much players could gain by switching action on their own, in the game's unit. Each
 * player's own effect on the aggregator is counted. It comes from every report with no noise, so it is for simulation
 * and must never be published.
 *
 * @param max the largest regret of any seat that plays
 * @param mean the mean regret over the seats that play, or 0 when none does
 * @param aggregator the profile's exact aggregator
 */
public record Regret(double max, double mean, double[] aggregator) {
    /**
     * Measures the regret when each seat takes the given action.
     *
     * @param crowd the reports. Opted-out and empty seats count only if it has been given an absent type, by
     *     {@link Crowd#withAbsent}.
     * @param actions by seat: the index of an action open to it if it plays, and -1 for the others
     */
    public static Regret of(Game game, Crowd crowd, int[] actions) {
        return of(game, crowd, actions, () -> {});
    }

    /**
     * As {@link #of(Game, Crowd, int[])}, but it can be stopped.
     *
     * @param pause is run between players, and may wait or throw
     */
    public static Regret of(Game game, Crowd crowd, int[] actions, Runnable pause) {
        Deviations deviations = Deviations.of(game);
        ProfileWalker.forEach(crowd, actions, deviations::add);
        double[] totals = new double[3];
        ProfileWalker.forEach(crowd, actions, (type, action, count) -> {
            pause.run();
            deviations.examine(type, action);
            totals[0] = Math.max(totals[0], deviations.regret());
            totals[1] += deviations.regret() * count;
            totals[2] += count;
        });
        return new Regret(totals[0], totals[1] / Math.max(1, totals[2]), deviations.aggregator());
    }
}
