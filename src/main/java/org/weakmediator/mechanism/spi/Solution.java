package org.weakmediator.mechanism.spi;

import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Billboard;

/**
 * A finished run of any game: the public billboard, and each seat's private action.
 *
 * @param billboard the only part that may be published
 * @param profile what each seat plays. An opted-out or empty seat has the absent type's action here, which is nobody's
 *     suggestion.
 */
public record Solution(Billboard billboard, Profile profile) {}
