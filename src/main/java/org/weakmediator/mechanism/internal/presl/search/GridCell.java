package org.weakmediator.mechanism.internal.presl.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A region of candidate aggregators that PRESL's search can rule out as a whole, or else split in two. It is a box of
 * grid points, both ends included.
 *
 * <p>Points are searched in Z-order, which sorts them by the interleaved bits of their coordinates. In it, any box's
 * low corner comes first.
 */
public record GridCell(int[] low, int[] high) {
    public static GridCell of(int[] point) {
        return new GridCell(point, point);
    }

    static int compare(int[] one, int[] other) {
        int axis = decidingAxis(one, other);
        return axis < 0 ? 0 : Integer.compare(one[axis], other[axis]);
    }

    boolean isPoint() {
        return decidingAxis(low, high) < 0;
    }

    double points() {
        double points = 1;
        for (int axis = 0; axis < low.length; axis++) {
            points *= high[axis] - low[axis] + 1;
        }
        return points;
    }

    /** The number of its points, exactly. Only for a cell of fewer than 2^63. */
    long exactPoints() {
        long points = 1;
        for (int axis = 0; axis < low.length; axis++) {
            points = Math.multiplyExact(points, high[axis] - low[axis] + 1L);
        }
        return points;
    }

    /** The cell's point with this index, counted from 0. The numbering is not the order of the search. */
    int[] point(long index) {
        int[] point = new int[low.length];
        long rest = index;
        for (int axis = 0; axis < low.length; axis++) {
            int side = high[axis] - low[axis] + 1;
            point[axis] = low[axis] + (int) (rest % side);
            rest /= side;
        }
        return point;
    }

    List<GridCell> halves() {
        return halves(decidingAxis(low, high));
    }

    /** The axes along which it has more than one point, longest first. */
    List<Integer> longAxes() {
        return IntStream.range(0, low.length)
                .filter(axis -> low[axis] < high[axis])
                .boxed()
                .sorted(Comparator.comparingInt(axis -> low[axis] - high[axis]))
                .toList();
    }

    List<GridCell> halves(int axis) {
        int[] firstHigh = high.clone();
        int[] secondLow = low.clone();
        secondLow[axis] = high[axis] & -Integer.highestOneBit(low[axis] ^ high[axis]);
        firstHigh[axis] = secondLow[axis] - 1;
        return List.of(new GridCell(low, firstHigh), new GridCell(secondLow, high));
    }

    private static int decidingAxis(int[] one, int[] other) {
        int deciding = -1;
        int highestBit = 0;
        for (int axis = 0; axis < one.length; axis++) {
            int bit = Integer.highestOneBit(one[axis] ^ other[axis]);
            if (bit > highestBit) {
                highestBit = bit;
                deciding = axis;
            }
        }
        return deciding;
    }
}
