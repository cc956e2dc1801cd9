package org.weakmediator.mechanism.internal.permit;

import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.Box;

/**
 * Says which of a player's options are <em>permitted</em> at a grid point: near enough to her best to be suggested.
 *
 * <p>Her set depends on her own type and the point alone. Privacy rests on that, and on the two promises of
 * {@link #over}.
 */
public interface PermitRule {
    /** A marker of each player's permitted set at one point, given in the game's units. It calls everyone settled. */
    Marker at(double[] point);

    /**
     * A marker for a whole box of points. It marks every option that is permitted at some point of the box, and perhaps
     * more. It calls a player <em>settled</em> only if the marked options are exactly her set at every point of the
     * box.
     */
    Marker over(double[] low, double[] high);

    /**
     * Bounds the regret, in the game's unit, of any action that is permitted at the point, given that the true
     * aggregator lies in the box, and still does after any one player switches.
     */
    double regretBound(double[] point, Box truth);

    /** The rule at one point or over one box, ready to apply to players. Safe to share between threads. */
    @FunctionalInterface
    interface Marker {
        /** Writes her set into {@code permitted}, and returns whether she is settled. */
        boolean mark(PlayerType type, PermittedOptions permitted);
    }
}
