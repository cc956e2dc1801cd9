package org.weakmediator.mechanism.spi;

import org.weakmediator.game.PlayerType;

/** Recomputes what a published signal told one player. Signals of every released version have one. */
@FunctionalInterface
public interface Replay {
    /** The chance of each of her options. */
    double[] distribution(PlayerType type, int seat);
}
