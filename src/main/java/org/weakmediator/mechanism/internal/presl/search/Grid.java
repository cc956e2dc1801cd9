package org.weakmediator.mechanism.internal.presl.search;

import java.util.Arrays;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;

/**
 * The candidates that PRESL's search chooses among: evenly spaced values of the aggregator, each paired with evenly
 * spaced caps on the loss.
 *
 * <p>Such a value is a <em>grid point</em> ŝ, and such a cap is a <em>loss level</em> ŷ. A <em>query</em> is one pair,
 * and asks how near the players' permitted actions can come to both.
 *
 * @param steps the number of steps on each axis, whose points run from 0 to this
 * @param lastLevel the highest loss level, counted from 0
 * @param leeway how far, in fixed-point units, the aggregator may lie from ŝ and violate no constraint
 */
public record Grid(ColumnLayout layout, int steps, long lastLevel, double leeway) {
    public GridCell whole() {
        int[] high = new int[layout.axisCount()];
        Arrays.fill(high, steps);
        return new GridCell(new int[high.length], high);
    }

    public double[] aggregator(int[] point) {
        double[] scaled = new double[point.length];
        for (int axis = 0; axis < point.length; axis++) {
            scaled[axis] = (double) point[axis] / steps;
        }
        return layout.scale().toAggregator(scaled);
    }

    /** The distance from one loss level to the next, in fixed-point units. */
    public double levelStep() {
        return lastLevel == 0 ? 0 : layout.span() / (double) lastLevel;
    }

    /**
     * The upper bound that each constraint puts on its signed column, in fixed-point units. Each is the loosest that
     * any point of the cell has at this level.
     */
    public double[] bounds(GridCell cell, long level) {
        double[] bounds = new double[layout.constraints()];
        double step = layout.span() / steps;
        for (int axis = 0; axis < layout.axisCount(); axis++) {
            bounds[2 * axis] = cell.high()[axis] * step + leeway;
            bounds[2 * axis + 1] = -cell.low()[axis] * step + leeway;
        }
        if (layout.hasLoss()) {
            bounds[bounds.length - 1] = (double) level * levelStep();
        }
        return bounds;
    }
}
