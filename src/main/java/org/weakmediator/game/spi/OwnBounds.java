package org.weakmediator.game.spi;

/**
 * Gives each player's <em>own bound</em>: the most that she can gain by switching from her suggestion. It is for that
 * player alone. Used by one thread.
 */
@FunctionalInterface
public interface OwnBounds {

    /**
     * The bound of a seat that plays, in the game's unit: from 0 to the certificate's. Seats are quickest in ascending
     * order.
     */
    double of(int seat);
}
