package org.weakmediator.game.spi;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Regret;
import org.weakmediator.game.UnsupportedProblemException;

/**
 * What each seat plays: an action from the game's list, a route, or whatever else its kind of game has. It follows from
 * the reports, so each seat's part is for that seat alone. Threads may write to different seats at once.
 */
public interface Profile {
    /** The seat's action as the text that a player reads, or null for a seat that plays nothing. */
    @Nullable
    String action(int seat);

    /** Gives a seat an action, in the text form that {@link #action} returns. */
    void setAction(int seat, String action);

    /** Makes the seats from {@code from} up to, but not including, {@code to} play nothing. */
    void clear(int from, int to);

    /** The exact regret of the crowd that plays this profile. It is for simulation, and must never be published. */
    Regret regret(Crowd crowd);

    /**
     * As {@link #regret(Crowd)}, with a toll added to each resource's cost. A game with capacities must override it.
     */
    default Regret regret(Crowd crowd, double[] tolls) {
        return regret(crowd);
    }

    /**
     * As {@link #regret(Crowd, double[])}, but it can be stopped. A profile that takes long to measure should override it.
     *
     * @param pause is run often, and may wait or throw
     */
    default Regret regret(Crowd crowd, double[] tolls, Runnable pause) {
        return regret(crowd, tolls);
    }

    /**
     * What crowding costs a player on average, in the game's unit. Like the regret, it must never be published. Empty
     * for a game that has no such costs.
     */
    default OptionalDouble meanCost(Crowd crowd) {
        return OptionalDouble.empty();
    }

    /** As {@link #meanCost(Crowd)}, for a caller that has the exact aggregator from the {@link #regret}. */
    default OptionalDouble meanCost(Crowd crowd, double[] aggregator) {
        return meanCost(crowd);
    }

    /**
     * The mean of each player's utility for what she plays, with crowding and without tolls, or 0 if nobody plays. It
     * must never be published. Empty for a kind of game that does not measure it.
     *
     * @param crowd those to average over. With no absent type, they are the players who reported.
     * @param aggregator the exact aggregator of all who play
     */
    default OptionalDouble meanUtility(Crowd crowd, double[] aggregator) {
        return OptionalDouble.empty();
    }

    /**
     * Packs the actions of some consecutive seats for storage, as {@link SessionGame#openPage} reads them. The bytes
     * begin with the version of their {@link PackedFormat}.
     *
     * @param bounds for a page that stores each seat's own bound
     * @param published for a page that says what an action is expected to cost, or works a bound out when it is asked
     */
    byte[] packPage(int firstSeat, int seats, OwnBounds bounds, PublishedLoads published);

    /**
     * Each seat's index in the game's list of actions, or -1 where it plays nothing. It is not a copy.
     *
     * @throws UnsupportedProblemException for a game that has no such list
     */
    default int[] actionIndices() {
        throw new UnsupportedProblemException("This game has no list of actions, so its suggestions have no indices.");
    }
}
