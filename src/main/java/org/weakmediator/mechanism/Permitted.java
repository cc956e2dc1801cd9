package org.weakmediator.mechanism;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;

/**
 * Finds a player's ξ-best responses, as one bit an option. The set is never empty, whatever her utilities are, so
 * nothing of the previous player's can show through. Used by one thread.
 */
public final class Permitted {
    private final double slack;
    private final double[] lowest;
    private final double[] highest;
    private final long[] mask;
    private int words;

    public Permitted(double slack, int maxOptions) {
        this.slack = slack;
        lowest = new double[maxOptions];
        highest = new double[maxOptions];
        mask = new long[maxOptions / Long.SIZE + 1];
    }

    /** The first 64 options of the last result. */
    public long firstWord() {
        return mask[0];
    }

    /** A copy of the whole of the last result, or null when the first word holds it. */
    public long @Nullable [] wideMask() {
        return words == 1 ? null : Arrays.copyOf(mask, words);
    }

    /** Writes the last result as ascending options, and returns how many there are. */
    public int list(int[] options) {
        int size = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = mask[word]; bits != 0; bits &= bits - 1) {
                options[size++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return size;
    }

    /** Her permitted options at one point. */
    public void at(Game.Payoffs payoffs, PlayerType type) {
        payoffs.fill(type, highest);
        markReaching(largest(highest, type.options()) - slack, type.options());
    }

    /** The options that may be permitted somewhere in a box. Returns whether all of them are permitted everywhere in it. */
    public boolean over(Game.PayoffBounds bounds, PlayerType type) {
        bounds.fill(type, lowest, highest);
        double bar = largest(lowest, type.options()) - slack;
        return markReaching(bar, type.options()) == 1 || allHold();
    }

    private static double largest(double[] utilities, int options) {
        double largest = utilities[0];
        for (int option = 1; option < options; option++) {
            largest = Math.max(largest, utilities[option]);
        }
        return largest;
    }

    /** Marks all that are not below the bar, so a NaN marks every option. */
    private int markReaching(double bar, int options) {
        words = (options + Long.SIZE - 1) >>> 6;
        if (words == 1) {
            mask[0] = reaching(bar, 0, options);
            return Long.bitCount(mask[0]);
        }
        int marked = 0;
        for (int word = 0; word < words; word++) {
            mask[word] = reaching(bar, word * Long.SIZE, Math.min(options, (word + 1) * Long.SIZE));
            marked += Long.bitCount(mask[word]);
        }
        return marked;
    }

    private long reaching(double bar, int from, int to) {
        long bits = 0;
        for (int option = from; option < to; option++) {
            bits |= (highest[option] < bar ? 0L : 1L) << option;
        }
        return bits;
    }

    /** Whether no option can get further than the slack ahead of another that is marked. */
    private boolean allHold() {
        double highestBefore = Double.NEGATIVE_INFINITY;
        double lowestBefore = Double.POSITIVE_INFINITY;
        for (int word = 0; word < words; word++) {
            for (long bits = mask[word]; bits != 0; bits &= bits - 1) {
                int option = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (!(lowest[option] >= highestBefore - slack && lowestBefore >= highest[option] - slack)) {
                    return false;
                }
                highestBefore = Math.max(highestBefore, highest[option]);
                lowestBefore = Math.min(lowestBefore, lowest[option]);
            }
        }
        return true;
    }
}
