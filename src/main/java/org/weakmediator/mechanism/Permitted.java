package org.weakmediator.mechanism;

import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;

/** Finds a player's ξ-best responses. Used by one thread. */
public final class Permitted {
    private final double slack;
    private final double[] lowest;
    private final double[] highest;
    private final long[] mask;

    public Permitted(double slack, int maxOptions) {
        this.slack = slack;
        lowest = new double[maxOptions];
        highest = new double[maxOptions];
        mask = new long[Math.max(1, (maxOptions + Long.SIZE - 1) / Long.SIZE)];
    }

    /** The result of the last call, one bit an option. */
    public long[] mask() {
        return mask;
    }

    /** Writes the result of the last call as ascending options, and returns how many there are. */
    public int list(int[] options) {
        int size = 0;
        for (int word = 0; word < mask.length; word++) {
            for (long bits = mask[word]; bits != 0; bits &= bits - 1) {
                options[size++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return size;
    }

    /** Her permitted options at one point. */
    public void at(Game.Payoffs payoffs, PlayerType type) {
        payoffs.fill(type, highest);
        double best = highest[0];
        for (int option = 1; option < type.options(); option++) {
            best = Math.max(best, highest[option]);
        }
        markReaching(best - slack, type.options());
    }

    /** The options that may be permitted somewhere in a box. Returns whether all of them are permitted everywhere in it. */
    public boolean over(Game.PayoffBounds bounds, PlayerType type) {
        bounds.fill(type, lowest, highest);
        int options = type.options();
        double assured = lowest[0];
        for (int option = 1; option < options; option++) {
            assured = Math.max(assured, lowest[option]);
        }
        double bar = assured - slack;
        return markReaching(bar, options) == 1 || allHold(bar, options);
    }

    private int markReaching(double bar, int options) {
        int marked = 0;
        for (int word = 0; word < mask.length; word++) {
            long bits = 0;
            int end = Math.min(options, (word + 1) * Long.SIZE);
            for (int option = word * Long.SIZE; option < end; option++) {
                bits |= (highest[option] >= bar ? 1L : 0L) << option;
            }
            mask[word] = bits;
            marked += Long.bitCount(bits);
        }
        return marked;
    }

    /** Whether no option can get further than the slack ahead of another that reaches the bar. */
    private boolean allHold(double bar, int options) {
        double highestBefore = Double.NEGATIVE_INFINITY;
        double lowestBefore = Double.POSITIVE_INFINITY;
        for (int option = 0; option < options; option++) {
            if (highest[option] >= bar) {
                if (lowest[option] < highestBefore - slack || lowestBefore < highest[option] - slack) {
                    return false;
                }
                highestBefore = Math.max(highestBefore, highest[option]);
                lowestBefore = Math.min(lowestBefore, lowest[option]);
            }
        }
        return true;
    }
}
