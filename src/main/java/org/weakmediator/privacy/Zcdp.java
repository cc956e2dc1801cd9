package org.weakmediator.privacy;

/**
 * Converts an (ε, δ) budget to ρ, its size in zero-concentrated differential privacy (zCDP), after Canonne, Kamath and
 * Steinke (arXiv 2004.00010).
 */
final class Zcdp {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Zcdp() {}

    /**
     * The largest ρ, found by golden-section search, for which ρ-zCDP implies (ε, δ)-privacy.
     *
     * <p>The conversion gives δ = exp((α−1)(αρ−ε)) · (1−1/α)^α / (α−1) for every α > 1. Solved for ρ, each α gives a
     * valid answer, so an imperfect search over α costs accuracy and never privacy.
     */
    static double largestRho(double epsilon, double delta) {
        double low = -10;
        double high = 25;
        for (int step = 0; step < 60; step++) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            if (rhoAt(Math.exp(left), epsilon, delta) < rhoAt(Math.exp(right), epsilon, delta)) {
                low = left;
            } else {
                high = right;
            }
        }
        return rhoAt(Math.exp(low), epsilon, delta) * (1 - 1e-9);
    }

    private static double rhoAt(double alphaLessOne, double epsilon, double delta) {
        double alpha = 1 + alphaLessOne;
        double logRest = Math.log(delta) + Math.log(alphaLessOne) - alpha * Math.log1p(-1 / alpha);
        return (epsilon + logRest / alphaLessOne) / alpha;
    }
}
