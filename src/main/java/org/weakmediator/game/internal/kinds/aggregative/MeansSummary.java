package org.weakmediator.game.internal.kinds.aggregative;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Range;
import org.weakmediator.game.Summary;
import org.weakmediator.game.internal.separable.Footprint;

/**
 * Reduces an aggregative game's dimensions to one number, its summary, for games in which players care about that
 * alone. It is the largest of the dimensions' means, or their Euclidean norm.
 */
record MeansSummary(boolean euclidean, Range range, double sensitivity, double @Nullable [] order) implements Summary {
    /**
     * Works out the summary's range, sensitivity and order from the public game.
     *
     * @param means the range of each mean, which includes 0
     * @param footprints each action's influence, or null when types bring their own
     */
    static MeansSummary of(boolean euclidean, Range[] means, int seats, Footprint @Nullable [] footprints) {
        double[] widths = Arrays.stream(means).mapToDouble(Range::width).toArray();
        Range range = euclidean
                ? new Range(
                        0,
                        norm(Arrays.stream(means).mapToDouble(Range::magnitude).toArray()))
                : new Range(
                        max(Arrays.stream(means).mapToDouble(Range::low).toArray()),
                        max(Arrays.stream(means).mapToDouble(Range::high).toArray()));
        double sensitivity = (euclidean ? norm(widths) : max(widths)) / seats;
        return new MeansSummary(euclidean, range, sensitivity, orderOf(euclidean, means, footprints));
    }

    @Override
    public double of(double[] sums) {
        return euclidean ? norm(sums) : max(sums);
    }

    /**
     * The weights for {@link Summary#order}, or null. They need a summary that is monotone in each mean, and actions
     * that all the means rank alike.
     */
    private static double @Nullable [] orderOf(boolean euclidean, Range[] means, Footprint @Nullable [] footprints) {
        if (euclidean && Arrays.stream(means).anyMatch(mean -> mean.low() < 0 && mean.high() > 0)) {
            return null;
        }
        double[] signs = Arrays.stream(means)
                .mapToDouble(mean -> euclidean && mean.low() < 0 ? -1 : 1)
                .toArray();
        if (footprints == null) {
            return means.length == 1 ? signs : null;
        }
        Footprint[] sorted = footprints.clone();
        Arrays.sort(sorted, Comparator.comparingDouble(footprint -> footprint.dot(signs)));
        for (int i = 1; i < sorted.length; i++) {
            for (Footprint either : List.of(sorted[i - 1], sorted[i])) {
                for (int k : either.dimensions()) {
                    if (signs[k] * sorted[i].at(k) < signs[k] * sorted[i - 1].at(k)) {
                        return null;
                    }
                }
            }
        }
        return signs;
    }

    private static double max(double[] numbers) {
        double max = Double.NEGATIVE_INFINITY;
        for (double number : numbers) {
            max = Math.max(max, number);
        }
        return max;
    }

    private static double norm(double[] numbers) {
        double squares = 0;
        for (double number : numbers) {
            squares += number * number;
        }
        return Math.sqrt(squares);
    }
}
