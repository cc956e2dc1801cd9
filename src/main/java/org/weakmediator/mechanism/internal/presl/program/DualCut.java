package org.weakmediator.mechanism.internal.presl.program;

/**
 * A lower bound on the value Q of a {@link LinearProgram}, which holds whatever the constraints' bounds are. So one cut
 * can rule out many queries.
 *
 * <p>It follows from weak duality: every profile violates the weighted mean of the constraints by at least {@link #at},
 * and so violates its worst constraint by as much.
 *
 * @param weights one for each constraint, adding up to 1
 * @param least the least weighted mean of the signed columns that any profile reaches
 */
public record DualCut(double[] weights, double least) {
    /** The lower bound on Q when the constraints have these bounds, in fixed-point units. */
    public double at(double[] bounds) {
        double violation = least;
        for (int constraint = 0; constraint < weights.length; constraint++) {
            violation -= weights[constraint] * bounds[constraint];
        }
        return violation;
    }
}
