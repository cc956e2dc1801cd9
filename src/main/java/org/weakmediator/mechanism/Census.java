package org.weakmediator.mechanism;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;

/**
 * A crowd with its repeated types gathered into <em>kinds</em>. Gathering only saves time, so it may miss: it
 * remembers just as many recent types as fit in the processor's cache.
 */
public final class Census {
    private static final int MOST_SLOTS = 1 << 15;

    private final Crowd crowd;
    private final int[] rows;
    private final int[] counts;
    private final int[] kindOfRow;
    private int kinds;
    private int idleSeats;

    public Census(Crowd crowd, Checkpoint checkpoint) {
        this.crowd = crowd;
        rows = new int[crowd.rows()];
        counts = new int[crowd.rows()];
        kindOfRow = new int[crowd.rows()];
        // A slot holds a type's hash above its kind plus one.
        long[] slots = new long[Math.min(MOST_SLOTS, 8 * Integer.highestOneBit(crowd.rows()))];
        int remembered = 0;
        Crowd.Cursor cursor = crowd.cursor();
        Pacer pacer = new Pacer(checkpoint);
        for (int row = 0; row < crowd.rows(); row++) {
            if (!crowd.plays(row)) {
                kindOfRow[row] = -1;
                idleSeats += crowd.count(row);
                continue;
            }
            if (kinds - remembered >= slots.length / 4) {
                Arrays.fill(slots, 0);
                remembered = kinds;
            }
            PlayerType type = cursor.playing(row);
            pacer.did(type.options());
            kindOfRow[row] = findOrAdd(row, type, slots);
            counts[kindOfRow[row]] += crowd.count(row);
        }
    }

    public int kinds() {
        return kinds;
    }

    public PlayerType type(int kind) {
        return crowd.playing(rows[kind]);
    }

    /** Like {@link #type}, through a {@link Crowd.Cursor}. */
    public IntFunction<PlayerType> cursor() {
        Crowd.Cursor cursor = crowd.cursor();
        return kind -> cursor.playing(rows[kind]);
    }

    public int count(int kind) {
        return counts[kind];
    }

    /** -1 for a row that adds nothing. */
    public int kindOf(int row) {
        return kindOfRow[row];
    }

    /** The seats that add nothing. */
    public int idleSeats() {
        return idleSeats;
    }

    public int maxOptions() {
        return crowd.maxOptions();
    }

    private int findOrAdd(int row, PlayerType type, long[] slots) {
        int hash = type.hashCode();
        int slot = ((hash * 0x9E3779B9) >>> 16) & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int kind = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash && type(kind).equals(type)) {
                return kind;
            }
        }
        rows[kinds] = row;
        slots[slot] = ((long) hash << 32) | (kinds + 1);
        return kinds++;
    }
}
