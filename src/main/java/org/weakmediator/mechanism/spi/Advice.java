package org.weakmediator.mechanism.spi;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.privacy.Coins;

/**
 * The rule that turns a published signal and one player's type into her suggestion. It is made from public data alone,
 * and is shown one player's type at a time, which is why the suggestions cost no privacy. Safe to share between
 * threads.
 *
 * @param <P> the game's form of profile
 */
public interface Advice<P extends Profile> extends Replay {
    /** A profile in which no seat plays yet, for each {@link Drawer} to fill. */
    P emptyProfile();

    /** A new {@link Drawer} for one thread, for types with at most so many options. The coins are that thread's own. */
    Drawer<P> drawer(int maxOptions, Coins coins);

    /**
     * A bound on every player's regret, in the game's unit, provided that the true aggregator lies in
     * {@link Measurement#truth}.
     */
    double regretBound(Measurement measurement);

    /**
     * As {@link #regretBound(Measurement)}. Advice whose bound takes long to work out overrides this, so that it can be
     * stopped.
     */
    default double regretBound(Measurement measurement, Checkpoint checkpoint) {
        return regretBound(measurement);
    }

    /** By resource, the toll that keeps its capacity, which every regret counts. Null in a game with no capacities. */
    default double @Nullable [] tolls() {
        return null;
    }

    /**
     * How many groups the seats are drawn in, where like types share work that is too costly to repeat. With 0, they
     * are drawn in seat order. A seat's suggestion must not depend on who else is in her group.
     */
    default int groups() {
        return 0;
    }

    /** A type's group, from 0 to below {@link #groups}. */
    default int groupOf(PlayerType type) {
        return 0;
    }

    /** The share of the problem's failure chance β, from 0 to 1, with which {@link #regretBound} itself may fail. */
    default double shareOfBeta() {
        return 0;
    }

    /** Draws seats' suggestions at random, with the chances that the advice gives. Used by one thread. */
    @FunctionalInterface
    interface Drawer<P extends Profile> {
        /**
         * Draws from the {@link Replay#distribution} of each of {@code count} consecutive seats that share a type, and
         * writes the results to the profile. The type is valid only during the call.
         */
        void draw(PlayerType type, int firstSeat, int count, P profile);

        /**
         * Writes any results that {@link #draw} has held back. It follows the last seat of each of the advice's
         * {@link Advice#groups}.
         */
        default void finishGroup(P profile, Checkpoint checkpoint) {}
    }
}
