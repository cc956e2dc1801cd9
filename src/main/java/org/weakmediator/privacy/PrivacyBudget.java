package org.weakmediator.privacy;

/**
 * How strong a promise of differential privacy is: changing one report makes no output more than e^ε times as likely,
 * except with chance δ. Smaller numbers protect more, and need more noise.
 *
 * @param epsilon ε, from {@link #SMALLEST_EPSILON} to {@link #LARGEST_EPSILON}
 * @param delta δ, at least 0 and below 1. Keep it below 1 / seats, or it allows a report to be given away whole.
 */
public record PrivacyBudget(double epsilon, double delta) {
    /** The smallest ε allowed. Below it the noise would overflow the samplers' integers, and drown any crowd anyway. */
    public static final double SMALLEST_EPSILON = 1e-4;

    /** The largest ε allowed, which is far too large to protect anyone. */
    public static final double LARGEST_EPSILON = 1000;

    /**
     * Checks the two numbers.
     *
     * @throws IllegalArgumentException if either is outside its range
     */
    public PrivacyBudget {
        if (!(epsilon >= SMALLEST_EPSILON && epsilon <= LARGEST_EPSILON)) {
            throw new IllegalArgumentException("epsilon must be from 0.0001 to 1000.");
        }
        if (!(delta >= 0 && delta < 1)) {
            throw new IllegalArgumentException("delta must be at least 0 and below 1.");
        }
    }
}
