package org.weakmediator.mechanism.internal.presl.search;

import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.privacy.internal.SparseVector;

/** Gives each query the cutoff at or below which it fires. */
public interface QueryCutoffs {
    /** How closely a query is solved, in units. The sensitivity pays for twice this. */
    int TOLERANCE = FixedPointAggregator.UNITS_PER_SEAT >> 8;

    long drawCutoff();

    /** The lower bound on Q at which so many queries can be swept together, when checking one reads so many types. */
    double floorFor(double queries, int openTypes);

    /** Reports those of the cell's queries, over so many levels, whose cutoff reaches a floor from {@link #floorFor}. */
    void sweep(GridCell cell, long levels, long floor, SparseVector.Survivor survivor);

    /** Differences in Q below this hardly change the chance of firing. */
    double blur();

    record Noisy(SparseVector sparse) implements QueryCutoffs {
        /** Survivors are mostly ruled out by the cell's cut, which is far cheaper than splitting the cell. */
        private static final double SURVIVORS = 8;

        /** The rest need a pass over the open types, so fewer are let through where there are more than this. */
        private static final double CHEAP_CHECK = 2000;

        @Override
        public long drawCutoff() {
            return sparse.drawCutoff();
        }

        @Override
        public double floorFor(double queries, int openTypes) {
            return queries > SparseVector.LARGEST_SWEEP
                    ? Double.POSITIVE_INFINITY
                    : sparse.floorFor(queries, SURVIVORS / (1 + openTypes / CHEAP_CHECK));
        }

        @Override
        public void sweep(GridCell cell, long levels, long floor, SparseVector.Survivor survivor) {
            sparse.sweep(cell.exactPoints() * levels, floor, survivor);
        }

        @Override
        public double blur() {
            return (double) sparse.scale() / 4;
        }
    }

    record Exact(long threshold) implements QueryCutoffs {
        @Override
        public long drawCutoff() {
            return threshold;
        }

        @Override
        public double floorFor(double queries, int openTypes) {
            return (double) (threshold + 1);
        }

        @Override
        public void sweep(GridCell cell, long levels, long floor, SparseVector.Survivor survivor) {
            // Every floor is above the one cutoff, so nothing survives.
        }

        @Override
        public double blur() {
            return 0;
        }
    }
}
