package org.weakmediator.mechanism.spi;

import org.weakmediator.game.internal.regret.AdvisedCrowd;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Billboard;

/**
 * A finished run of any game: the public billboard, and each seat's private action.
 *
 * @param billboard the only part that may be published
 */
public record Solution(Billboard billboard, AdvisedCrowd advised) {

    /** What each seat plays. */
    public Profile profile() {
        return advised.profile();
    }
}
