package org.weakmediator.mechanism;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Regret;
import org.weakmediator.game.spi.Profile;

/**
 * A finished run of any game, with each seat's action as the text that a player reads. For a network, whose routes have
 * no indices, it takes the place of a {@link Result}.
 */
public final class Suggestions {
    private final Billboard billboard;
    private final Profile profile;
    private final Crowd crowd;
    private final BitSet reported = new BitSet();

    /** @param crowd the reports, with the problem's absent type */
    Suggestions(Billboard billboard, Profile profile, Crowd crowd) {
        this.billboard = billboard;
        this.profile = profile;
        this.crowd = crowd;
        for (int row = 0; row < crowd.rows(); row++) {
            reported.set(crowd.firstSeat(row), crowd.firstSeat(row) + crowd.count(row), crowd.reported(row));
        }
    }

    /** The only part that may be published. */
    public Billboard billboard() {
        return billboard;
    }

    /**
     * A seat's suggestion, to be given to that seat alone: the name of an action, or a route's links joined by
     * {@code |}. It is null for an opted-out or empty seat.
     *
     * @throws IndexOutOfBoundsException if the game has no such seat
     */
    public @Nullable String action(int seat) {
        return reported.get(Objects.checkIndex(seat, crowd.seats())) ? profile.action(seat) : null;
    }

    /** The exact regret if everyone follows her suggestion. It is for simulation, and must never be published. */
    public Regret regret() {
        return profile.regret(crowd);
    }
}
