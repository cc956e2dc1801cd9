package org.weakmediator.game.internal.separable;

/**
 * Finds, in one pass, the largest sum of one action's <em>rise</em> and a different action's <em>fall</em>. Where those
 * are changes in utility, it is the most that a preference between two actions can grow.
 */
public final class MaxPairSum {
    private double largestRise = Double.NEGATIVE_INFINITY;
    private double largestFall = Double.NEGATIVE_INFINITY;
    private double largestSum;

    /** Takes one action's two numbers. Call it once for each action. */
    public void add(double rise, double fall) {
        largestSum = Math.max(largestSum, Math.max(rise + largestFall, fall + largestRise));
        largestRise = Math.max(largestRise, rise);
        largestFall = Math.max(largestFall, fall);
    }

    /** The largest sum so far, or 0 if none is above 0. */
    public double largest() {
        return largestSum;
    }
}
