package org.weakmediator.mechanism.spi;

import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Billboard;

/**
 * A finished run of any game. Only the billboard is public.
 *
 * @param profile what each seat plays. A ⊥ seat has the absent type's action here, which is nobody's suggestion.
 */
public record Solution(Billboard billboard, Profile profile) {}
