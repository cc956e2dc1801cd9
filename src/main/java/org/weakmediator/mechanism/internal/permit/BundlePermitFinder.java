package org.weakmediator.mechanism.internal.permit;

import org.weakmediator.game.PlayerType;

/**
 * Finds which options may be permitted to any of a set of similar players, in one check instead of one for each. It
 * speeds up PRESL's search, and its answer holds over a whole region of aggregator values. It applies
 * {@link LocalRule}.
 *
 * <p>The players have the same options and no traits. So their utilities are their values plus an effect that all
 * share, and only the differences between each player's values matter.
 */
public final class BundlePermitFinder {
    /**
     * A relative margin, far above the few roundings by which one player's own comparisons can differ from the range's.
     */
    private static final double ROUNDING = 1e-11;

    private final ActionComparisons comparisons;
    private final double[] sizes;
    private final double tolerance;

    BundlePermitFinder(ActionComparisons comparisons, double[] sizes, double tolerance) {
        this.comparisons = comparisons;
        this.sizes = sizes;
        this.tolerance = tolerance;
    }

    /**
     * Marks every option that any of the players may be permitted, and returns whether all are settled on just those.
     *
     * @param example a type with their options
     * @param least for each option, the low end of its value less the first option's
     * @param side how far above that the differences reach
     * @param largestValue bounds the size of their values
     */
    public boolean mark(
            PlayerType example, double[] least, double side, double largestValue, PermittedOptions permitted) {
        for (int option = 0; option < least.length; option++) {
            double margin = ROUNDING * (largestValue + tolerance + sizes[example.action(option)]);
            permitted.lowest[option] = least[option] - margin;
            permitted.highest[option] = least[option] + (option == 0 ? 0 : side) + margin;
        }
        return comparisons.mark(example, 1, true, permitted);
    }

    /** The most that the crowd's effect on any marked option varies over the cell. */
    public double doubt(PlayerType example, PermittedOptions permitted) {
        double doubt = 0;
        for (int option = 0; option < example.options(); option++) {
            doubt = permitted.has(option) ? Math.max(doubt, comparisons.doubt(example, option)) : doubt;
        }
        return doubt;
    }
}
