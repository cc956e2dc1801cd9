package org.weakmediator.mechanism.internal.permit;

import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.Box;

/**
 * Says which of a player's options are permitted at a grid point. Her set depends on her own type and the point alone.
 * Privacy rests on that, and on the two promises of {@link #over}.
 */
public interface PermitRule {
    /** The sets at one point, in the game's units. Everyone is settled there. */
    Marker at(double[] point);

    /**
     * Marks every option that is permitted at some point of the box, and perhaps more. It calls a player settled only
     * if the marked options are exactly her set at every point of the box.
     */
    Marker over(double[] low, double[] high);

    /**
     * Bounds the regret of any action that is permitted at the point, given that the realised aggregator lies in the
     * box, and still does after any one player switches.
     */
    double regretBound(double[] point, Box truth);

    /** Safe to share between threads. */
    @FunctionalInterface
    interface Marker {
        /** Marks her options, and returns whether she is settled. */
        boolean mark(PlayerType type, PermittedOptions permitted);
    }
}
