package org.weakmediator.mechanism.internal.presl.search;

import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.privacy.internal.SparseVector;

/**
 * Supplies the thresholds that decide whether PRESL's search accepts a candidate. They are noisy in PRESL, which makes
 * the search private, and fixed in NPRESL.
 *
 * <p>Each candidate of a {@link GridSearch} is a <em>query</em>, whose value Q is how far the players must miss it. It
 * <em>fires</em>, or is accepted, if Q is at or below its threshold, the <em>cutoff</em>. Values and cutoffs are in
 * fixed-point units.
 */
public interface QueryCutoffs {
    /**
     * How closely a query's value is found: 1/256 of one seat's range. The search's sensitivity pays for twice this.
     */
    int TOLERANCE = FixedPointAggregator.UNITS_PER_SEAT >> 8;

    long drawCutoff();

    /**
     * The <em>floor</em> for a {@link #sweep} of so many queries: how high a lower bound on their Q must be.
     *
     * @param openTypes how many types it takes a look at to check one of them
     */
    double floorFor(double queries, int openTypes);

    /**
     * Deals with all the cell's queries over so many levels at once. It reports only the <em>survivors</em>, whose
     * cutoff reaches the floor, since the others cannot fire. The floor must be at least {@link #floorFor}'s.
     */
    void sweep(GridCell cell, long levels, long floor, SparseVector.Survivor survivor);

    /** The smallest difference in Q that matters: a smaller one hardly changes the chance of firing. */
    double blur();

    /** PRESL's cutoffs, which sparse vector draws. */
    record Noisy(SparseVector sparse) implements QueryCutoffs {
        /**
         * About the most survivors that a sweep should leave. Most are then ruled out by the cell's cut, which is far
         * cheaper than splitting the cell.
         */
        private static final double SURVIVORS = 8;

        /**
         * The number of open types at which half as many survivors are allowed. A survivor that the cut does not rule
         * out needs a pass over those types.
         */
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

    /** NPRESL's cutoffs, which are all the threshold itself. */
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
