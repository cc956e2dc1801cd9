package org.weakmediator.mechanism.internal.permit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Holds the options that a mechanism may suggest to one player, and the scratch space that a {@link PermitRule} needs
 * to find them. The set has one bit for each option. One thread reuses it for player after player. The set is never
 * empty, whatever her utilities are, so nothing of the previous player's can show through.
 */
public final class PermittedOptions {
    /** For each option, a lower and an upper bound on its utility or its worth. */
    final double[] lowest;

    final double[] highest;
    final TopTwoUtilities leaders = new TopTwoUtilities();
    private final long[] mask;
    private int words;

    public PermittedOptions(int maxOptions) {
        lowest = new double[maxOptions];
        highest = new double[maxOptions];
        mask = new long[maxOptions / Long.SIZE + 1];
    }

    /** The bits of her first 64 options: bit i is set if option i is permitted. */
    public long firstWord() {
        return mask[0];
    }

    /** A copy of the bits of all her options, or null when {@link #firstWord} holds them all. */
    public long @Nullable [] wideMask() {
        return words == 1 ? null : Arrays.copyOf(mask, words);
    }

    /** Writes her permitted options in ascending order, and returns how many there are. */
    public int list(int[] options) {
        int size = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = mask[word]; bits != 0; bits &= bits - 1) {
                options[size++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return size;
    }

    boolean has(int option) {
        return (mask[option >>> 6] & (1L << option)) != 0;
    }

    void remove(int option) {
        mask[option >>> 6] &= ~(1L << option);
    }

    /** Sets the bits of 64 options. Words are set in order, and the last one set ends the mask. */
    void setWord(int word, long bits) {
        mask[word] = bits;
        words = word + 1;
    }
}
