package org.weakmediator.game.spi;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.Game;

/**
 * A game that a session can hold. It describes itself to the service and the commands, so that neither has to know
 * its kind: its CSV columns, its headings and warnings, and the form of its suggestions.
 */
public interface SessionGame extends DescribedGame {
    /** The limit on the size of a utility or cost. Past it, sums over a crowd would overflow or lose all meaning. */
    double LARGEST_UTILITY = 1e60;

    /** The game as a {@code SessionGame}, or empty when it is not one, as a library user's own game is not. */
    static Optional<SessionGame> of(Game game) {
        return game instanceof SessionGame described ? Optional.of(described) : Optional.empty();
    }

    /** The CSV columns for the fields that its {@link #newTraitReader} reads. */
    List<TypeColumn> traitColumns();

    /** What the aggregator's numbers are, as the heading of a table: "Load", for example. */
    String aggregatorHeading();

    /** A profile in which no seat plays yet. */
    Profile emptyProfile();

    /** What the crowd does with no mediator: each player takes what would be best if nobody else played. */
    Profile unmediatedProfile(Crowd crowd);

    /**
     * As {@link #unmediatedProfile(Crowd)}, but it can be stopped.
     *
     * @param pause is run often, and may wait or throw
     */
    default Profile unmediatedProfile(Crowd crowd, Runnable pause) {
        return unmediatedProfile(crowd);
    }

    /**
     * Opens a page that {@link Profile#packPage} wrote, in this release or an earlier one. Every request for a
     * suggestion calls it, so it should not unpack the whole page.
     *
     * @throws NewerFormatException for a page that a later release wrote
     */
    SuggestionPage openPage(byte[] stored);

    /** An estimate of the bytes of heap that one seat's suggestion takes, beyond the few of an index into a list. */
    default long bytesPerSuggestion() {
        return 0;
    }

    /**
     * Whether crowding is a cost that players bear, so that they have a total cost to lower. A price in a market is
     * not.
     */
    default boolean hasCrowdCosts() {
        return false;
    }

    /** The limits on its loads. A mechanism is kept from a game that has any, unless it says that it keeps them. */
    default Capacities capacities() {
        return Capacities.NONE;
    }

    /** What every plan for this game should warn of, in whole sentences. */
    default List<String> warnings() {
        return List.of();
    }

    /** A sentence on how to flatten this game's curves, for a plan that finds them too steep. Null for none. */
    default @Nullable String steepCurvesRemedy() {
        return null;
    }

    /** Whoever quotes this game's prices and takes the other side of each trade, or null where nobody does. */
    default @Nullable MarketMaker marketMaker() {
        return null;
    }
}
