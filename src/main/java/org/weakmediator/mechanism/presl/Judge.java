package org.weakmediator.mechanism.presl;

import org.weakmediator.mechanism.Meter;
import org.weakmediator.privacy.SparseVector;

/** Gives each query the cutoff at or below which it fires. */
interface Judge {
    /** How closely a query is solved, in units. The sensitivity pays for twice this. */
    int TOLERANCE = Meter.SEAT >> 8;

    long drawCutoff();

    /** The lower bound on Q at which so many queries can be swept together, when checking one reads so many kinds. */
    double floorFor(double queries, int openKinds);

    /** Reports those of the cell's queries, over so many levels, whose cutoff reaches a floor from {@link #floorFor}. */
    void sweep(Cell cell, long levels, long floor, SparseVector.Survivor survivor);

    /** Differences in Q below this hardly change the chance of firing. */
    double blur();

    record Noisy(SparseVector sparse) implements Judge {
        /** Survivors are mostly ruled out by the cell's cut, which is far cheaper than splitting the cell. */
        private static final double SURVIVORS = 8;

        /** The rest need a pass over the open kinds, so fewer are let through where there are more than this. */
        private static final double CHEAP_CHECK = 2000;

        @Override
        public long drawCutoff() {
            return sparse.drawCutoff();
        }

        @Override
        public double floorFor(double queries, int openKinds) {
            return queries > SparseVector.LARGEST_SWEEP
                    ? Double.POSITIVE_INFINITY
                    : sparse.floorFor(queries, SURVIVORS / (1 + openKinds / CHEAP_CHECK));
        }

        @Override
        public void sweep(Cell cell, long levels, long floor, SparseVector.Survivor survivor) {
            sparse.sweep(cell.exactPoints() * levels, floor, survivor);
        }

        @Override
        public double blur() {
            return (double) sparse.scale() / 4;
        }
    }

    record Exact(long threshold) implements Judge {
        @Override
        public long drawCutoff() {
            return threshold;
        }

        @Override
        public double floorFor(double queries, int openKinds) {
            return (double) (threshold + 1);
        }

        @Override
        public void sweep(Cell cell, long levels, long floor, SparseVector.Survivor survivor) {
            // Every floor is above the one cutoff, so nothing survives.
        }

        @Override
        public double blur() {
            return 0;
        }
    }
}
