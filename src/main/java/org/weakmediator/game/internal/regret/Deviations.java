package org.weakmediator.game.internal.regret;

import java.util.Arrays;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.separable.PricedGame;

/**
 * Measures a player's regret in a profile, and finds the action that she would rather take.
 *
 * <p>To <em>deviate</em> is to switch action on her own, with her own effect on the aggregator counted. This holds each
 * dimension's sum over a profile, which the caller builds and changes by {@link #add}. The caller then asks about one
 * player at a time by {@link #examine}. Used by one thread.
 */
public sealed class Deviations permits PricedDeviations {
    /** The share of two utilities' size by which their difference may be mere rounding. */
    static final double ROUNDING = 0x1p-48;

    private final Game game;
    // Each sum is kept with its rounding error, so that it does not depend on the order of the moves that led to it.
    private final double[] sums;
    private final double[] errors;
    private final double[] switched;
    private double regret;
    private double sureGain;
    private int bestAction;

    Deviations(Game game) {
        this.game = game;
        sums = new double[game.dimensions().size()];
        Arrays.setAll(sums, game::base);
        errors = new double[sums.length];
        switched = sums.clone();
    }

    /** A new instance for the game, with nobody playing yet. */
    public static Deviations of(Game game) {
        return game instanceof PricedGame priced ? new PricedDeviations(priced) : new Deviations(game);
    }

    /** Adds so many players of one type who take the action, or takes them away if {@code times} is negative. */
    public final void add(PlayerType type, int action, int times) {
        for (int k : game.touchedBy(action)) {
            double influence = game.influence(type, action, k);
            double amount = times * influence;
            double sum = sums[k] + amount;
            double error = errors[k] + roundingOf(sums[k], amount, sum);
            if (Math.abs(times) > 1) {
                error += Math.fma(times, influence, -amount);
            }
            sums[k] = sum + error;
            errors[k] = roundingOf(sum, error, sums[k]);
            switched[k] = sums[k];
        }
    }

    public final double[] aggregator() {
        return game.aggregate(sums.clone());
    }

    /**
     * Compares the action that a player takes in the profile with all her others. {@link #regret}, {@link #bestAction}
     * and {@link #sureGain} then give the result.
     */
    public final void examine(PlayerType type, int action) {
        regret = 0;
        sureGain = 0;
        bestAction = action;
        compare(type.withoutOffset(), action);
    }

    /** The most that the examined player gains by a switch, in the game's unit: at least 0. */
    public final double regret() {
        return regret;
    }

    /** The action to switch to; her own when none is better by more than rounding. */
    public final int bestAction() {
        return bestAction;
    }

    /** What she gains by {@link #bestAction}, less all that could be rounding. */
    public final double sureGain() {
        return sureGain;
    }

    /** Passes each switch that she could make to {@link #offer}. */
    void compare(PlayerType type, int action) {
        double played = game.utility(type, type.optionOf(action), game.aggregate(sums));
        for (int option = 0; option < type.options(); option++) {
            int other = type.action(option);
            if (other != action) {
                switchSums(type, action, other);
                double utility = game.utility(type, option, game.aggregate(switched));
                offer(other, utility - played, Math.abs(utility) + Math.abs(played));
                restoreSums(action);
                restoreSums(other);
            }
        }
    }

    /**
     * Records what a switch to one action would gain, and keeps it if it is the best so far.
     *
     * @param size the sum of the absolute sizes of the numbers that make up the gain, which bounds its rounding
     */
    final void offer(int action, double gain, double size) {
        regret = Math.max(regret, gain);
        if (gain - ROUNDING * size > sureGain) {
            sureGain = gain - ROUNDING * size;
            bestAction = action;
        }
    }

    /** What one dimension's sum would be with this change added. Nothing is changed. */
    final double sumAfter(int dimension, double change) {
        double sum = sums[dimension] + change;
        return sum + (errors[dimension] + roundingOf(sums[dimension], change, sum));
    }

    private void switchSums(PlayerType type, int from, int to) {
        for (int k : game.touchedBy(from)) {
            switched[k] = sumAfter(k, -game.influence(type, from, k));
        }
        for (int k : game.touchedBy(to)) {
            switched[k] = sumAfter(k, game.influence(type, to, k) - game.influence(type, from, k));
        }
    }

    private void restoreSums(int action) {
        for (int k : game.touchedBy(action)) {
            switched[k] = sums[k];
        }
    }

    /** What the floating-point sum of two numbers left out, exactly: Knuth's two-sum. */
    private static double roundingOf(double one, double other, double sum) {
        double ofOther = sum - one;
        return (one - (sum - ofOther)) + (other - ofOther);
    }
}
