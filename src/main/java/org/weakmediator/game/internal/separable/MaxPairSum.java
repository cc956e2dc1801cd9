package org.weakmediator.game.internal.separable;

/** Finds the largest rise of one action's utility plus fall of another's. */
public final class MaxPairSum {
    private double largestRise = Double.NEGATIVE_INFINITY;
    private double largestFall = Double.NEGATIVE_INFINITY;
    private double largestSwing;

    /** Call once for each action. */
    public void add(double rise, double fall) {
        largestSwing = Math.max(largestSwing, Math.max(rise + largestFall, fall + largestRise));
        largestRise = Math.max(largestRise, rise);
        largestFall = Math.max(largestFall, fall);
    }

    public double largest() {
        return largestSwing;
    }
}
