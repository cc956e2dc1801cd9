package org.weakmediator.mechanism.internal.presl.search;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Speeds up PRESL's search by choosing the direction in which to halve a region of the grid that it cannot yet rule
 * out. The choice changes how long a search takes, and never its result.
 *
 * <p>Halving the longest side is usually best, and costs nothing to choose. But the loss can be flat over a whole face
 * of the grid, and that rule then visits the face point by point. It is dealt with at once by halving only the axis
 * that raises the lower bound on Q, which is how far the players must miss the region's candidates. Finding that axis
 * takes a linear program for each half, so it is tried now and then, and for as long as it pays.
 */
final class SplitAxisChooser {
    private static final int PLAIN_SPLITS = 256;
    private static final int SPLITS_A_TRIAL = 64;
    private static final int TRIALS_A_SUCCESS = 4;

    /**
     * The credit that it may spend on trials of other axes. A plain split earns 1, and a trial costs
     * {@link #SPLITS_A_TRIAL}.
     */
    private long credit;

    SplitAxisChooser() {
        this(PLAIN_SPLITS);
    }

    /** @param plainSplits how many splits come before the first trial */
    SplitAxisChooser(int plainSplits) {
        credit = -plainSplits;
    }

    /**
     * Splits the cell in two.
     *
     * @param bound a lower bound on Q over any part of the cell
     * @param closeness how closely that bound is found
     */
    List<GridCell> halves(GridCell cell, ToDoubleFunction<GridCell> bound, double closeness) {
        List<Integer> axes = credit < 0 ? List.of() : cell.longAxes();
        if (axes.size() < 2) {
            credit++;
            return cell.halves();
        }

        credit -= SPLITS_A_TRIAL;
        double progress = bound.applyAsDouble(cell) + closeness;
        for (int axis : axes) {
            List<GridCell> halves = cell.halves(axis);
            if (halves.stream().anyMatch(half -> bound.applyAsDouble(half) > progress)) {
                if (axis != axes.get(0)) {
                    credit += (long) TRIALS_A_SUCCESS * SPLITS_A_TRIAL;
                }
                return halves;
            }
        }
        return cell.halves();
    }
}
