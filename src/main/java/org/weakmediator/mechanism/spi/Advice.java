package org.weakmediator.mechanism.spi;

import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.internal.advice.Measurement;
import org.weakmediator.privacy.Coins;

/** What a published signal tells each player. It holds public data only, and is safe to share between threads. */
public interface Advice extends Replay {

    /** Makes a drawer for one thread, for types with at most so many options. */
    Drawer drawer(int maxOptions);

    /** Bounds every player's regret, given that the measurement's box is right. */
    double regretBound(Measurement measurement);

    /** The share of β that {@link #regretBound} itself may fail with. */
    default double shareOfBeta() {
        return 0;
    }

    @FunctionalInterface
    interface Drawer {
        /** Draws from the {@link #distribution} of each of these seats into {@code actions}. The type is good only during the call. */
        void draw(PlayerType type, int firstSeat, int count, Coins coins, int[] actions);
    }
}
