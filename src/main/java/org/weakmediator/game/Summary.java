package org.weakmediator.game;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule that makes one number of a game's sums, such as their largest. That number is then the whole aggregator. The
 * paper calls such a game <em>quasi-aggregative</em>.
 */
public interface Summary {
    /** The name of the aggregator's only coordinate, in a game with a summary. */
    Names NAMES = new Names(List.of("summary"));

    /** The summary of these sums, one for each dimension. */
    double of(double[] sums);

    /** A range that holds the summary, whatever is reported and played. */
    Range range();

    /**
     * The most that the summary moves when each sum moves by at most the width of one seat's influence range. Privacy
     * rests on it, since the noise is sized to hide such a move.
     */
    double sensitivity();

    /**
     * Weights for the dimensions that rank actions by their effect on the summary, or null when there is no such order.
     * Of two actions, the one with the larger weighted influence never gives the lower summary, whatever the others do.
     * This is the paper's Assumption 1.
     */
    double @Nullable [] order();
}
