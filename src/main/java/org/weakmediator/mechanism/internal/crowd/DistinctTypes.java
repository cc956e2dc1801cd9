package org.weakmediator.mechanism.internal.crowd;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Checkpoint;

/**
 * Gathers the seats that have equal types, so that a mechanism works once for each type and not once for each seat. A
 * {@code typeId} numbers the types, from 0 to {@code size() - 1}.
 *
 * <p>Gathering equal types only saves time, so it may miss, and give them two ids: it remembers just as many recent
 * types as fit in the processor's cache.
 */
public final class DistinctTypes {
    private static final int MOST_SLOTS = 1 << 15;

    private final Crowd crowd;
    private final int[] rows;
    private final int[] counts;
    private final int[] ids;
    private int size;
    private int idleSeats;

    public DistinctTypes(Crowd crowd, Checkpoint checkpoint) {
        this.crowd = crowd;
        rows = new int[crowd.rows()];
        counts = new int[crowd.rows()];
        ids = new int[crowd.rows()];
        // A slot holds a type's hash in its high 32 bits, and its id plus one in the low 32. An empty one is 0.
        long[] slots = new long[Math.min(MOST_SLOTS, 8 * Integer.highestOneBit(crowd.rows()))];
        int remembered = 0;
        Crowd.Cursor cursor = crowd.cursor();
        CheckpointPacer pacer = new CheckpointPacer(checkpoint);
        for (int row = 0; row < crowd.rows(); row++) {
            if (!crowd.plays(row)) {
                ids[row] = -1;
                idleSeats += crowd.count(row);
                continue;
            }
            if (size - remembered >= slots.length / 4) {
                Arrays.fill(slots, 0);
                remembered = size;
            }
            PlayerType type = cursor.playing(row);
            pacer.did(type.options());
            ids[row] = findOrAdd(row, type, slots);
            counts[ids[row]] += crowd.count(row);
        }
    }

    public int size() {
        return size;
    }

    public PlayerType type(int typeId) {
        return crowd.playing(rows[typeId]);
    }

    /** A quicker {@link #type} for one thread. As with a {@link Crowd.Cursor}, each result overwrites the last. */
    public IntFunction<PlayerType> cursor() {
        Crowd.Cursor cursor = crowd.cursor();
        return typeId -> cursor.playing(rows[typeId]);
    }

    /** The number of seats that play this type. */
    public int count(int typeId) {
        return counts[typeId];
    }

    /** The id of the type that a row of the crowd plays, or -1 for a row that adds nothing to the aggregator. */
    public int idOfRow(int row) {
        return ids[row];
    }

    /** The number of seats that add nothing to the aggregator. */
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
            int typeId = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash && type(typeId).equals(type)) {
                return typeId;
            }
        }
        rows[size] = row;
        slots[slot] = ((long) hash << 32) | (size + 1);
        return size++;
    }
}
