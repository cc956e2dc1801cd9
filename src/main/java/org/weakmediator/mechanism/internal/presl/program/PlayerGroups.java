package org.weakmediator.mechanism.internal.presl.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.internal.permit.PermittedOptions;

/**
 * Holds players and their permitted options compactly, so that PRESL's {@link LinearProgram} can pass over a large
 * crowd quickly.
 *
 * <p>Players can be one <em>group</em> if they have equal options and equal <em>shares</em>, which are what each option
 * adds to the aggregator and the loss. Those with a single option have no choice to make, and can be kept only as a
 * sum.
 *
 * <p>Options are given as {@link PermittedOptions} gives them: a {@code word} of bits, and also the whole mask,
 * {@code wide}, where one word is too few.
 */
public final class PlayerGroups {
    private static final int OVERHEAD_BYTES = 200;
    private static final int GROUP_BYTES = 24;

    private final ShareTable table;
    private final int columns;
    private final long[] fixed;
    private int[] starts = new int[8];
    private int[] counts = new int[8];
    private long[] words = new long[8];
    private long[] @Nullable [] wides = new long[8][];
    private long wideBytes;
    private int size;
    // Open addressing over the groups with common shares; a slot holds a group plus one.
    private int[] slots = new int[64];
    private int slotted;

    public PlayerGroups(ShareTable table) {
        this.table = table;
        columns = table.layout().columns();
        fixed = new long[columns];
    }

    public int size() {
        return size;
    }

    /** The memory that it holds, in bytes. */
    public long bytes() {
        return OVERHEAD_BYTES + (long) GROUP_BYTES * starts.length + (long) Integer.BYTES * slots.length + wideBytes;
    }

    public int count(int group) {
        return counts[group];
    }

    /** For each column, the total shares of the seats that are kept only as a sum. */
    public long[] fixed() {
        return fixed;
    }

    /** Where each permitted option's shares start in the table. */
    public int[] shareStarts(int group) {
        return BitSet.valueOf(Objects.requireNonNullElse(wides[group], new long[] {words[group]})).stream()
                .map(option -> starts[group] + option * columns)
                .toArray();
    }

    public void addIdle(int seats) {
        Arrays.setAll(
                fixed, column -> fixed[column] + (long) seats * table.layout().idleShare(column));
    }

    public void add(int start, long word, long @Nullable [] wide, int count) {
        if (table.isCommon(start)) {
            int slot = slotOf(start, word, wide);
            if (slots[slot] != 0) {
                counts[slots[slot] - 1] += count;
            } else {
                found(slot, start, word, wide, count);
            }
        } else if (!addIfFixed(start, word, wide, count)) {
            append(start, word, wide, count);
        }
    }

    /** Takes in the other's players. Its groups that have a single option join the {@link #fixed} sums. */
    public void addAll(PlayerGroups other) {
        for (int column = 0; column < columns; column++) {
            fixed[column] += other.fixed[column];
        }
        for (int group = 0; group < other.size; group++) {
            if (!addIfFixed(other.starts[group], other.words[group], other.wides[group], other.counts[group])) {
                add(other.starts[group], other.words[group], other.wides[group], other.counts[group]);
            }
        }
    }

    /** Adds the total shares when everyone plays her permitted option that is cheapest at these prices. */
    public void addCheapest(double[] prices, long[] sums) {
        int[] shares = table.shares();
        for (int column = 0; column < columns; column++) {
            sums[column] += fixed[column];
        }
        for (int group = 0; group < size; group++) {
            int option = cheapest(shares, starts[group], words[group], wides[group], prices);
            addShares(starts[group] + option * columns, counts[group], sums);
        }
    }

    /** The first permitted option of least price. */
    public static int cheapest(int[] shares, int start, long word, long @Nullable [] wide, double[] prices) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < (wide == null ? 1 : wide.length); index++) {
            for (long bits = wide == null ? word : wide[index]; bits != 0; bits &= bits - 1) {
                int option = index * Long.SIZE + Long.numberOfTrailingZeros(bits);
                double price = 0;
                for (int column = 0; column < prices.length; column++) {
                    price += prices[column] * shares[start + option * prices.length + column];
                }
                if (price < least) {
                    least = price;
                    best = option;
                }
            }
        }
        return best;
    }

    private boolean addIfFixed(int start, long word, long @Nullable [] wide, int count) {
        int only = wide != null ? onlyOption(wide) : Long.bitCount(word) == 1 ? Long.numberOfTrailingZeros(word) : -1;
        if (only >= 0) {
            addShares(start + only * columns, count, fixed);
        }
        return only >= 0;
    }

    private static int onlyOption(long[] wide) {
        BitSet options = BitSet.valueOf(wide);
        return options.cardinality() == 1 ? options.nextSetBit(0) : -1;
    }

    private void addShares(int at, long count, long[] sums) {
        int[] shares = table.shares();
        for (int column = 0; column < columns; column++) {
            sums[column] += count * shares[at + column];
        }
    }

    /** Starts a group that others may join. */
    private void found(int slot, int start, long word, long @Nullable [] wide, int count) {
        append(start, word, wide, count);
        slots[slot] = size;
        if (++slotted * 4 > slots.length) {
            slots = new int[4 * slots.length];
            for (int group = 0; group < size; group++) {
                if (table.isCommon(starts[group])) {
                    slots[slotOf(starts[group], words[group], wides[group])] = group + 1;
                }
            }
        }
    }

    private void append(int start, long word, long @Nullable [] wide, int count) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            counts = Arrays.copyOf(counts, 2 * size);
            words = Arrays.copyOf(words, 2 * size);
            wides = Arrays.copyOf(wides, 2 * size);
        }
        starts[size] = start;
        counts[size] = count;
        words[size] = word;
        wides[size] = wide;
        wideBytes += wide == null ? 0 : Long.BYTES * (2L + wide.length);
        size++;
    }

    private int slotOf(int start, long word, long @Nullable [] wide) {
        long hash = (word + ((long) (start + Arrays.hashCode(wide)) << 20)) * 0x9E3779B97F4A7C15L;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
        for (int group = slots[slot] - 1; group >= 0; group = slots[slot] - 1) {
            if (starts[group] == start && words[group] == word && Arrays.equals(wides[group], wide)) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
