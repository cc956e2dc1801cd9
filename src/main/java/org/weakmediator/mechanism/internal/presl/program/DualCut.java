package org.weakmediator.mechanism.internal.presl.program;

/**
 * A lower bound on Q by weak duality: every profile violates the weighted mean of the constraints by at least this.
 *
 * @param weights one for each constraint, adding up to 1
 * @param least the least weighted mean of the signed columns that any profile reaches
 */
public record DualCut(double[] weights, double least) {
    public double at(double[] bounds) {
        double violation = least;
        for (int constraint = 0; constraint < weights.length; constraint++) {
            violation -= weights[constraint] * bounds[constraint];
        }
        return violation;
    }
}
