package org.weakmediator.mechanism;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Regret;
import org.weakmediator.game.internal.regret.AdvisedCrowd;
import org.weakmediator.game.spi.OwnBounds;

/**
 * A finished run of any game, with each seat's action as the text that a player reads, and her own regret bound. For a
 * network, whose routes have no indices, it takes the place of a {@link Result}. Safe to share between threads.
 */
public final class Suggestions {
    private final Billboard billboard;
    private final AdvisedCrowd advised;
    private final BitSet reported = new BitSet();
    private @Nullable OwnBounds bounds;

    Suggestions(Billboard billboard, AdvisedCrowd advised) {
        this.billboard = billboard;
        this.advised = advised;
        Crowd crowd = advised.crowd();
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
        return hasReported(seat) ? advised.profile().action(seat) : null;
    }

    /**
     * The most that a seat can gain by switching from her suggestion, at the certificate's confidence, in the game's
     * unit. It is to be given to that seat alone, and is null for an opted-out or empty seat.
     *
     * @throws IndexOutOfBoundsException if the game has no such seat
     */
    public synchronized @Nullable Double regretBound(int seat) {
        if (bounds == null) {
            bounds = advised.ownBounds();
        }
        return hasReported(seat) ? bounds.of(seat) : null;
    }

    /**
     * The exact regret if everyone follows her suggestion, with any tolls counted. It is for simulation, and must never
     * be published.
     */
    public Regret regret() {
        return advised.regret();
    }

    private boolean hasReported(int seat) {
        return reported.get(Objects.checkIndex(seat, advised.crowd().seats()));
    }
}
