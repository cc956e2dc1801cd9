package org.weakmediator.mechanism.spi;

import java.util.Map;
import org.weakmediator.game.PlayerType;

/** Recomputes what a published signal told one player. Signals of every released version have one. */
@FunctionalInterface
public interface Replay {
    /** The chance of each action that she may have been told, by its name. */
    Map<String, Double> distribution(PlayerType type, int seat);
}
