package org.weakmediator.mechanism.presl;

import java.util.Arrays;

/**
 * The queries: points ŝ with {@code steps} steps on each axis, times loss levels ŷ from 0 to {@code lastLevel}.
 *
 * @param leeway how far, in units, the aggregator may lie from ŝ at no cost
 */
record Grid(Axes axes, int steps, long lastLevel, double leeway) {
    Cell whole() {
        int[] high = new int[axes.spatial()];
        Arrays.fill(high, steps);
        return new Cell(new int[high.length], high);
    }

    double[] aggregator(int[] point) {
        double[] scaled = new double[point.length];
        for (int axis = 0; axis < point.length; axis++) {
            scaled[axis] = (double) point[axis] / steps;
        }
        return axes.scale().toAggregator(scaled);
    }

    /** The units from one level to the next. */
    double levelStep() {
        return lastLevel == 0 ? 0 : axes.span() / (double) lastLevel;
    }

    /** Each constraint's bound on its signed column, for the easiest point of the cell. */
    double[] bounds(Cell cell, long level) {
        double[] bounds = new double[axes.constraints()];
        double step = axes.span() / steps;
        for (int axis = 0; axis < axes.spatial(); axis++) {
            bounds[2 * axis] = cell.high()[axis] * step + leeway;
            bounds[2 * axis + 1] = -cell.low()[axis] * step + leeway;
        }
        if (axes.hasLoss()) {
            bounds[bounds.length - 1] = (double) level * levelStep();
        }
        return bounds;
    }
}
