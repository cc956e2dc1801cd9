package org.weakmediator.mechanism.internal.presl.search;

import java.util.Arrays;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;

/**
 * The queries: points ŝ with {@code steps} steps on each axis, times loss levels ŷ from 0 to {@code lastLevel}.
 *
 * @param leeway how far, in units, the aggregator may lie from ŝ at no cost
 */
public record Grid(ColumnLayout layout, int steps, long lastLevel, double leeway) {
    public GridCell whole() {
        int[] high = new int[layout.spatial()];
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

    /** The units from one level to the next. */
    public double levelStep() {
        return lastLevel == 0 ? 0 : layout.span() / (double) lastLevel;
    }

    /** Each constraint's bound on its signed column, for the easiest point of the cell. */
    public double[] bounds(GridCell cell, long level) {
        double[] bounds = new double[layout.constraints()];
        double step = layout.span() / steps;
        for (int axis = 0; axis < layout.spatial(); axis++) {
            bounds[2 * axis] = cell.high()[axis] * step + leeway;
            bounds[2 * axis + 1] = -cell.low()[axis] * step + leeway;
        }
        if (layout.hasLoss()) {
            bounds[bounds.length - 1] = (double) level * levelStep();
        }
        return bounds;
    }
}
