package org.weakmediator.game.internal.separable;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.Box;
import org.weakmediator.game.internal.ListedGame;

/**
 * A game in which the crowd's effect on an action is a sum of known curves, such as one cost for each road on a route.
 * Mechanisms can inspect the curves near any point, and so give tighter bounds. All the built-in games are separable,
 * whereas of a library user's own utility a mechanism knows only the steepest slope anywhere.
 *
 * <p>Each part of the sum is a {@link Term}. An action's <em>worth</em> is what it gives a player before the crowd's
 * effect: her value, plus what her beliefs add in a market. Its utility is its worth, plus her sensitivity times the
 * sum of its terms.
 */
public interface SeparableGame extends ListedGame {
    /** What an option is worth to her before the crowd's effect. */
    double worth(PlayerType type, int option);

    /** How much she minds the crowd's effect, as a multiple of the usual amount. */
    double sensitivity(PlayerType type);

    /** The least and most {@link #sensitivity} that the game's limits allow. */
    Range sensitivityRange();

    /** The most that anything but her value can add to an option's worth, as a trader's beliefs do. */
    default double largestOtherWorth() {
        return 0;
    }

    /** The game's own terms, in a row for each action. They serve every type that brings no terms of its own. */
    TermTable terms();

    /** The terms of a type that brings her own curves or influences, in a row for each option. Null for any other. */
    default @Nullable TermTable ownTerms(PlayerType type) {
        return null;
    }

    /** Whether the limits let a type bring its own curves or influences. */
    default boolean allowsOwnTerms() {
        return false;
    }

    /**
     * The most that the sum of a type's own curves for one action can change, from any point of one box to any point of
     * the other. It is 0 where types bring no curves.
     */
    default double ownChange(Box from, Box to) {
        return 0;
    }

    @Override
    default double drift(double[] reference, double[] low, double[] high) {
        Box point = Box.at(reference);
        double rounding = PreferenceDrift.rounding(
                terms(), terms().map(term -> term.valuesOver(point).magnitude()));
        return PreferenceDrift.between(this, point, point, new Box(low, high))
                + sensitivityRange().high() * rounding;
    }
}
