package org.weakmediator.mechanism.spi;

import org.weakmediator.game.PlayerType;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.privacy.Coins;

/**
 * What a published signal tells each player. It is made from public data alone, and is shown one player's type at a
 * time, which is why the suggestions cost no privacy. Safe to share between threads.
 *
 * @param <P> the game's form of profile
 */
public interface Advice<P extends Profile> extends Replay {
    /** A profile in which no seat plays yet, for drawers to fill. */
    P emptyProfile();

    /** A drawer for one thread, for types with at most so many options. The coins are that thread's own. */
    Drawer<P> drawer(int maxOptions, Coins coins);

    /** Bounds every player's regret, in the game's unit, given that the measurement's box holds the aggregator. */
    double regretBound(Measurement measurement);

    /** The share of β, from 0 to 1, with which {@link #regretBound} itself may fail. */
    default double shareOfBeta() {
        return 0;
    }

    /** Draws suggestions. Used by one thread. */
    @FunctionalInterface
    interface Drawer<P extends Profile> {
        /**
         * Draws from the {@link #distribution} of each of these seats, and writes the results to the profile. The type
         * is good only during the call.
         */
        void draw(PlayerType type, int firstSeat, int count, P profile);
    }
}
