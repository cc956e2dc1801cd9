package org.weakmediator.mechanism.spi;

import java.util.Map;
import org.weakmediator.game.PlayerType;

/**
 * Recomputes what a published signal told one player, so that she can check her suggestion. There is one for the
 * signals of every released version.
 */
@FunctionalInterface
public interface Replay {
    /** The chance, from 0 to 1, of each action that this type in this seat may have been told, by its name. */
    Map<String, Double> distribution(PlayerType type, int seat);
}
