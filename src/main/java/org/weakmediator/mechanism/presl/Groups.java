package org.weakmediator.mechanism.presl;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Players with a set of permitted options each, as a bit mask. Those with equal shares and equal sets are one group.
 * Those with a single option have no choice to make, and are kept only as a sum.
 */
final class Groups {
    private final ShareTable table;
    private final int columns;
    private final int words;
    private final long[] fixed;
    private int[] starts = new int[8];
    private int[] counts = new int[8];
    private long[] masks;
    private int size;
    // Open addressing over the groups with common shares; a slot holds a group plus one.
    private int[] slots = new int[64];
    private int slotted;

    Groups(ShareTable table) {
        this.table = table;
        columns = table.axes().columns();
        words = wordsFor(table);
        fixed = new long[columns];
        masks = new long[starts.length * words];
    }

    static int wordsFor(ShareTable table) {
        return Math.max(1, (table.census().maxOptions() + Long.SIZE - 1) / Long.SIZE);
    }

    int size() {
        return size;
    }

    int count(int group) {
        return counts[group];
    }

    long[] fixed() {
        return fixed;
    }

    /** Where each permitted option's shares start in the table. */
    int[] shareStarts(int group) {
        return BitSet.valueOf(Arrays.copyOfRange(masks, group * words, (group + 1) * words)).stream()
                .map(option -> starts[group] + option * columns)
                .toArray();
    }

    void addIdle(int seats) {
        Arrays.setAll(
                fixed, column -> fixed[column] + (long) seats * table.axes().idleShare(column));
    }

    void add(int start, long[] mask, int maskAt, int count) {
        if (!table.isCommon(start)) {
            addUncommon(start, mask, maskAt, count);
            return;
        }
        int slot = slotOf(start, mask, maskAt);
        if (slots[slot] != 0) {
            counts[slots[slot] - 1] += count;
            return;
        }
        append(start, mask, maskAt, count);
        slots[slot] = size;
        if (++slotted * 4 > slots.length) {
            growSlots();
        }
    }

    /** Takes in the other's players, and drops its groups that have no choice. */
    void addAll(Groups other) {
        for (int column = 0; column < columns; column++) {
            fixed[column] += other.fixed[column];
        }
        for (int group = 0; group < other.size; group++) {
            int only = onlyOption(other.masks, group * words);
            if (only >= 0) {
                addShares(other.starts[group] + only * columns, other.counts[group], fixed);
            } else {
                add(other.starts[group], other.masks, group * words, other.counts[group]);
            }
        }
    }

    /** Adds the total shares when everyone plays her permitted option that is cheapest at these prices. */
    void addCheapest(double[] prices, long[] sums) {
        int[] shares = table.shares();
        for (int column = 0; column < columns; column++) {
            sums[column] += fixed[column];
        }
        for (int group = 0; group < size; group++) {
            addShares(
                    starts[group] + cheapest(shares, starts[group], masks, group * words, words, prices) * columns,
                    counts[group],
                    sums);
        }
    }

    /** The first permitted option of least price. */
    static int cheapest(int[] shares, int start, long[] masks, int maskAt, int words, double[] prices) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int word = 0; word < words; word++) {
            for (long bits = masks[maskAt + word]; bits != 0; bits &= bits - 1) {
                int option = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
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

    private void addUncommon(int start, long[] mask, int maskAt, int count) {
        int only = onlyOption(mask, maskAt);
        if (only >= 0) {
            addShares(start + only * columns, count, fixed);
        } else {
            append(start, mask, maskAt, count);
        }
    }

    private void addShares(int at, long count, long[] sums) {
        int[] shares = table.shares();
        for (int column = 0; column < columns; column++) {
            sums[column] += count * shares[at + column];
        }
    }

    private int onlyOption(long[] mask, int maskAt) {
        int options = 0;
        int last = 0;
        for (int word = 0; word < words; word++) {
            if (mask[maskAt + word] != 0) {
                options += Long.bitCount(mask[maskAt + word]);
                last = word * Long.SIZE + Long.numberOfTrailingZeros(mask[maskAt + word]);
            }
        }
        return options == 1 ? last : -1;
    }

    private void append(int start, long[] mask, int maskAt, int count) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            counts = Arrays.copyOf(counts, 2 * size);
            masks = Arrays.copyOf(masks, 2 * size * words);
        }
        starts[size] = start;
        counts[size] = count;
        masks[size * words] = mask[maskAt];
        for (int word = 1; word < words; word++) {
            masks[size * words + word] = mask[maskAt + word];
        }
        size++;
    }

    private int slotOf(int start, long[] mask, int maskAt) {
        long hash = (mask[maskAt] + ((long) start << 20)) * 0x9E3779B97F4A7C15L;
        for (int word = 1; word < words; word++) {
            hash = (Long.rotateLeft(hash, 31) + mask[maskAt + word]) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
        while (slots[slot] != 0 && !isGroup(slots[slot] - 1, start, mask, maskAt)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean isGroup(int group, int start, long[] mask, int maskAt) {
        return starts[group] == start
                && masks[group * words] == mask[maskAt]
                && (words == 1
                        || Arrays.equals(masks, group * words, (group + 1) * words, mask, maskAt, maskAt + words));
    }

    private void growSlots() {
        slots = new int[4 * slots.length];
        for (int group = 0; group < size; group++) {
            if (table.isCommon(starts[group])) {
                slots[slotOf(starts[group], masks, group * words)] = group + 1;
            }
        }
    }
}
