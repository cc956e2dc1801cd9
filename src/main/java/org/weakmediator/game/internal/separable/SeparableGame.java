package org.weakmediator.game.internal.separable;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.Box;
import org.weakmediator.game.internal.ListedGame;

/**
 * A game in which an action's utility is its worth + sensitivity × the sum of its {@link Term}s. All the built-in games
 * are. Their curves can be read near any point, where a caller's own utility shows only its steepest slope anywhere.
 */
public interface SeparableGame extends ListedGame {
    /** What an option is worth to her before the crowd's effect. */
    double worth(PlayerType type, int option);

    double sensitivity(PlayerType type);

    Range sensitivityRange();

    /** The most that anything but her value can add to an option's worth, as a trader's beliefs do. */
    default double largestOtherWorth() {
        return 0;
    }

    /** A row for each action, which serves every type that brings no terms of its own. */
    TermTable terms();

    /** A row for each of her options, when she brings her own curves or influences. */
    default @Nullable TermTable ownTerms(PlayerType type) {
        return null;
    }

    /** Whether the limits let a type bring its own curves or influences. */
    default boolean allowsOwnTerms() {
        return false;
    }

    /** The most that a type's own curves for one action change together, from a point of one box to one of another. */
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
