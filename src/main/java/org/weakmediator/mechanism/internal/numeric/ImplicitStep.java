package org.weakmediator.mechanism.internal.numeric;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/** Solves the equation by which tâtonnement smooths a resource's load from one round to the next. */
public final class ImplicitStep {
    private static final int MOST_ITERATIONS = 100;
    private static final double SOLVED = 1e-6;

    private ImplicitStep() {}

    /**
     * The next smoothed load z′, which solves (z′ − z)·memory + (cost(z′) − cost(z))·stiffness = heard − z′.
     *
     * <p>The left side rises with z′, so the root lies between z and the heard load. Newton's steps find it, with a
     * bisection wherever one is slow or leaves that bracket.
     *
     * @param cost a curve that never falls. It is taken to be flat outside {@code loads}.
     * @param smoothed z
     */
    public static double solve(
            Curve cost, Range loads, double smoothed, double heard, double memory, double stiffness) {
        double before = cost.at(loads.clamp(smoothed));
        double low = Math.min(smoothed, heard);
        double high = Math.max(smoothed, heard);
        double z = smoothed;
        double error = z - heard;
        double enough = SOLVED * Math.abs(error);
        boolean quick = true;
        for (int i = 0; i < MOST_ITERATIONS && Math.abs(error) > enough; i++) {
            double slope = loads.contains(z) ? cost.slopeAt(z) : 0;
            double newton = z - error / (1 + memory + stiffness * slope);
            z = quick && newton >= low && newton <= high ? newton : (low + high) / 2;
            double last = error;
            error = (z - smoothed) * memory + (cost.at(loads.clamp(z)) - before) * stiffness - (heard - z);
            quick = Math.abs(error) < Math.abs(last) / 2;
            low = error < 0 ? z : low;
            high = error < 0 ? high : z;
        }
        return z;
    }
}
