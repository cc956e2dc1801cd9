package org.weakmediator.mechanism.internal.presl.program;

/**
 * Lets PRESL's search rule out many candidate aggregators at once, by proving that the players cannot come near any of
 * them.
 *
 * <p>A {@link LinearProgram}'s value Q is how far the players must miss a candidate, which sets the bounds of its
 * constraints. A <em>cut</em> gives a lower bound on Q for any such bounds, so one cut serves many candidates. It
 * follows from weak duality: every profile violates the weighted mean of the constraints by at least {@link #at}, and
 * so violates its worst constraint by as much.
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
