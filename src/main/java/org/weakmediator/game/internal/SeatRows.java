package org.weakmediator.game.internal;

import org.weakmediator.game.Crowd;

/**
 * Finds the row of a crowd that holds a seat. It is quickest when seats come in ascending order. Used by one thread.
 */
public final class SeatRows {
    private final Crowd crowd;
    private int row;
    private int first;
    private int end;

    public SeatRows(Crowd crowd) {
        this.crowd = crowd;
        row = -1;
    }

    public int rowOf(int seat) {
        if (seat < first || seat >= end) {
            row = seat == end ? row + 1 : search(seat);
            first = crowd.firstSeat(row);
            end = first + crowd.count(row);
        }
        return row;
    }

    private int search(int seat) {
        int low = 0;
        int high = crowd.rows() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (crowd.firstSeat(middle) <= seat) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
