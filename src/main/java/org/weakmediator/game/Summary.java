package org.weakmediator.game;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one number that a quasi-aggregative game makes of its sums. */
public interface Summary {
    Names NAMES = new Names(List.of("summary"));

    double of(double[] sums);

    /** Covers every profile. */
    Range range();

    /** The most that the summary moves when each sum moves by at most one seat's influence range. Privacy rests on it. */
    double sensitivity();

    /**
     * The paper's Assumption 1: weights for the dimensions such that, of two actions, the one with the larger weighted
     * influence never gives the lower summary, whatever the others do. Null when there is no such order.
     */
    double @Nullable [] order();
}
