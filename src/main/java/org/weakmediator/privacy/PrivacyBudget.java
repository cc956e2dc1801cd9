package org.weakmediator.privacy;

/** An (ε, δ) guarantee. */
public record PrivacyBudget(double epsilon, double delta) {
    /** Below this the noise would overflow the samplers' integers, and would drown any crowd anyway. */
    public static final double SMALLEST_EPSILON = 1e-4;

    public static final double LARGEST_EPSILON = 1000;

    public PrivacyBudget {
        if (!(epsilon >= SMALLEST_EPSILON && epsilon <= LARGEST_EPSILON)) {
            throw new IllegalArgumentException("epsilon must be from 0.0001 to 1000.");
        }
        if (!(delta >= 0 && delta < 1)) {
            throw new IllegalArgumentException("delta must be at least 0 and below 1.");
        }
    }
}
