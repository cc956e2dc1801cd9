package org.weakmediator.game.internal.separable;

/**
 * Finds the worst case over all pairs of different actions without trying each pair, for bounds on regret and on
 * sensitivity.
 *
 * <p>Each action brings two numbers, called its <em>rise</em> and its <em>fall</em>. The result is the largest sum of
 * one action's rise and another's fall. If they are how far its utility can go up and down, that is the most that a
 * preference between two actions can grow.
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
