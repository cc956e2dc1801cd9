package org.weakmediator.mechanism.internal.permit;

import org.weakmediator.game.Game;
import org.weakmediator.game.internal.Box;

/**
 * The simple way to decide permitted actions: it permits every option whose utility at the grid point is within a fixed
 * slack of the player's best. It needs no curves, so it serves any utility.
 */
public final class SlackRule implements PermitRule {
    private final Game game;
    private final double slack;
    private final boolean keepsOffsets;

    private SlackRule(Game game, double slack, boolean keepsOffsets) {
        this.game = game;
        this.slack = slack;
        this.keepsOffsets = keepsOffsets;
    }

    public static SlackRule of(Game game, double slack) {
        return new SlackRule(game, slack, false);
    }

    /**
     * The rule for signals of version 1. It leaves any huge offset in her values, and so rounds as they did, which lets
     * them verify.
     */
    public static SlackRule keepingOffsets(Game game, double slack) {
        return new SlackRule(game, slack, true);
    }

    @Override
    public Marker at(double[] point) {
        Game.Payoffs payoffs = game.payoffsAt(point);
        return (type, permitted) -> {
            payoffs.fill(keepsOffsets ? type : type.withoutOffset(), permitted.highest);
            markReaching(largest(permitted.highest, type.options()) - slack, type.options(), permitted);
            return true;
        };
    }

    @Override
    public Marker over(double[] low, double[] high) {
        Game.PayoffBounds bounds = game.boundsOver(low, high);
        return (type, permitted) -> {
            bounds.fill(keepsOffsets ? type : type.withoutOffset(), permitted.lowest, permitted.highest);
            double bar = largest(permitted.lowest, type.options()) - slack;
            return markReaching(bar, type.options(), permitted) == 1 || allHold(type.options(), permitted);
        };
    }

    @Override
    public double regretBound(double[] point, Box truth) {
        return slack + game.drift(point, truth.low(), truth.high());
    }

    private static double largest(double[] utilities, int options) {
        double largest = utilities[0];
        for (int option = 1; option < options; option++) {
            largest = Math.max(largest, utilities[option]);
        }
        return largest;
    }

    /** Marks each option whose highest utility is not below the bar, and returns how many. A NaN bar marks them all. */
    private static int markReaching(double bar, int options, PermittedOptions permitted) {
        int marked = 0;
        for (int first = 0; first < options; first += Long.SIZE) {
            long bits = 0;
            for (int option = first; option < Math.min(options, first + Long.SIZE); option++) {
                bits |= (permitted.highest[option] < bar ? 0L : 1L) << option;
            }
            permitted.setWord(first / Long.SIZE, bits);
            marked += Long.bitCount(bits);
        }
        return marked;
    }

    /**
     * Whether every marked option stays permitted all over the box: none can get more than the slack ahead of another.
     */
    private boolean allHold(int options, PermittedOptions permitted) {
        double highestBefore = Double.NEGATIVE_INFINITY;
        double lowestBefore = Double.POSITIVE_INFINITY;
        for (int option = 0; option < options; option++) {
            if (permitted.has(option)) {
                double lowest = permitted.lowest[option];
                double highest = permitted.highest[option];
                if (!(lowest >= highestBefore - slack && lowestBefore >= highest - slack)) {
                    return false;
                }
                highestBefore = Math.max(highestBefore, highest);
                lowestBefore = Math.min(lowestBefore, lowest);
            }
        }
        return true;
    }
}
