package org.weakmediator.game;

/**
 * The exact regret of a profile, in the game's unit, with each player's own effect on the aggregator counted. It reads
 * every report, so it is for simulation and must never be published.
 */
public record Regret(double max, double mean, double[] aggregator) {
    /** @param actions an action for each seat that plays, and -1 for the others */
    public static Regret of(Game game, Crowd crowd, int[] actions) {
        Switches switches = Switches.of(game);
        Plays.forEach(crowd, actions, switches::add);
        double[] totals = new double[3];
        Plays.forEach(crowd, actions, (type, action, count) -> {
            switches.examine(type, action);
            totals[0] = Math.max(totals[0], switches.regret());
            totals[1] += switches.regret() * count;
            totals[2] += count;
        });
        return new Regret(totals[0], totals[1] / Math.max(1, totals[2]), switches.aggregator());
    }
}
