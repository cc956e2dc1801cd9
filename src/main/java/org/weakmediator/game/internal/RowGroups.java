package org.weakmediator.game.internal;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;

/**
 * Sorts the rows of a crowd that play into numbered groups, such as by where their trips start, so that work can be
 * done once for each group.
 */
public final class RowGroups {
    private final int[] starts;
    private final int[] rows;

    /** @param groupOf gives a type's group, from 0 to below {@code groups} */
    public RowGroups(Crowd crowd, int groups, ToIntFunction<PlayerType> groupOf) {
        Crowd.Cursor cursor = crowd.cursor();
        starts = new int[groups + 1];
        for (int row = 0; row < crowd.rows(); row++) {
            if (crowd.plays(row)) {
                starts[groupOf.applyAsInt(cursor.playing(row)) + 1]++;
            }
        }
        for (int group = 0; group < groups; group++) {
            starts[group + 1] += starts[group];
        }
        rows = new int[starts[groups]];
        int[] next = Arrays.copyOf(starts, groups);
        for (int row = 0; row < crowd.rows(); row++) {
            if (crowd.plays(row)) {
                rows[next[groupOf.applyAsInt(cursor.playing(row))]++] = row;
            }
        }
    }

    /** A group's rows, in seat order. */
    public int[] rows(int group) {
        return Arrays.copyOfRange(rows, starts[group], starts[group + 1]);
    }
}
