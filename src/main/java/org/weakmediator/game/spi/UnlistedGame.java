package org.weakmediator.game.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;

/**
 * A game with too many actions to list, such as the routes through a network. A type then has traits but no options,
 * and the game's own {@link Profile} holds what each seat plays.
 *
 * <p>The methods of {@code Game} that take an action's index have no meaning here. Nothing calls them, because a
 * mechanism is kept from such a game unless it says that it needs no list.
 */
public interface UnlistedGame extends SessionGame {
    @Override
    default Names actions() {
        return new Names(List.of());
    }

    @Override
    default @Nullable Range valueRange() {
        return null;
    }

    @Override
    default int[] touchedBy(int action) {
        throw noList();
    }

    @Override
    default double influence(PlayerType type, int action, int dimension) {
        throw noList();
    }

    @Override
    default double utility(PlayerType type, int option, double[] aggregator) {
        throw noList();
    }

    @Override
    default PayoffBounds boundsOver(double[] low, double[] high) {
        throw noList();
    }

    @Override
    default double drift(double[] reference, double[] low, double[] high) {
        throw noList();
    }

    /** The players' own bounds in one of this game's profiles. By default each is the certificate's. */
    default OwnBounds ownBounds(Profile profile, PublishedLoads published) {
        return seat -> published.mostRegret();
    }

    private UnsupportedOperationException noList() {
        return new UnsupportedOperationException("A " + kind() + " game has no list of actions.");
    }
}
