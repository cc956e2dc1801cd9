package org.weakmediator.mechanism.internal.bestresponse;

import java.util.Arrays;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;

/**
 * Holds the profile that {@link BestResponseDynamics} changes, as a count of the players of each distinct type on each
 * action. Identical players are never told apart, so a million of them cost no more than one.
 *
 * <p>A <em>slot</em> is one such count. Each type's slots are a linked list in flat arrays, which starts at the slot
 * whose index is the {@code typeId} and ends at {@link #END}.
 */
final class ActionCounts {
    static final int END = -1;

    private final Crowd crowd;
    private final DistinctTypes distinct;
    private int[] actions;
    private int[] counts;
    private int[] next;
    private int used;

    /** Counts a profile, which has an action for each seat. */
    ActionCounts(Crowd crowd, DistinctTypes distinct, int[] profile, Checkpoint checkpoint) {
        this.crowd = crowd;
        this.distinct = distinct;
        used = distinct.size();
        actions = new int[used];
        counts = new int[used];
        next = new int[used];
        Arrays.fill(next, END);
        CheckpointPacer pacer = new CheckpointPacer(checkpoint);
        for (int row = 0; row < crowd.rows(); row++) {
            int typeId = distinct.idOfRow(row);
            int end = crowd.firstSeat(row) + crowd.count(row);
            for (int seat = crowd.firstSeat(row); typeId >= 0 && seat < end; seat++) {
                pacer.did(1);
                add(typeId, profile[seat]);
            }
        }
    }

    int next(int slot) {
        return next[slot];
    }

    int action(int slot) {
        return actions[slot];
    }

    int count(int slot) {
        return counts[slot];
    }

    /** Moves one player of a type from a slot to another action. */
    void move(int typeId, int slot, int action) {
        counts[slot]--;
        add(typeId, action);
    }

    /** An action for each seat, as in {@link Result#actions}. Identical players get theirs in seat order. */
    int[] profile() {
        int[] profile = new int[crowd.seats()];
        int[] left = Arrays.copyOf(counts, used);
        for (int row = 0; row < crowd.rows(); row++) {
            int seat = crowd.firstSeat(row);
            int end = seat + crowd.count(row);
            int slot = distinct.idOfRow(row);
            if (slot < 0) {
                Arrays.fill(profile, seat, end, Result.NO_ACTION);
                continue;
            }
            for (; seat < end; slot = next[slot]) {
                int taken = Math.min(left[slot], end - seat);
                Arrays.fill(profile, seat, seat + taken, actions[slot]);
                left[slot] -= taken;
                seat += taken;
            }
        }
        return profile;
    }

    private void add(int typeId, int action) {
        int empty = END;
        int last = typeId;
        for (int slot = typeId; slot != END; slot = next[slot]) {
            if (counts[slot] > 0 && actions[slot] == action) {
                counts[slot]++;
                return;
            }
            empty = counts[slot] == 0 ? slot : empty;
            last = slot;
        }
        if (empty == END) {
            empty = newSlot();
            next[last] = empty;
        }
        actions[empty] = action;
        counts[empty] = 1;
    }

    private int newSlot() {
        if (used == next.length) {
            int room = used + used / 8 + 8;
            actions = Arrays.copyOf(actions, room);
            counts = Arrays.copyOf(counts, room);
            next = Arrays.copyOf(next, room);
        }
        next[used] = END;
        return used++;
    }
}
