package org.weakmediator.mechanism.internal.advice;

import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.privacy.Coins;

/** Advice in which a player's type and seat decide her action, so that it needs no coins (random bits). */
public interface DeterministicAdvice extends ActionAdvice {
    /** A drawer for one thread, for types with at most so many options. */
    Drawer<ActionProfile> drawer(int maxOptions);

    @Override
    default Drawer<ActionProfile> drawer(int maxOptions, Coins coins) {
        return drawer(maxOptions);
    }
}
