package org.weakmediator.engine;

import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.internal.StandingBillboard;
import org.weakmediator.privacy.Coins;

/**
 * Advises players from a published billboard, with no seat and at no cost in privacy. Safe to share between threads.
 */
public final class Adviser {
    private final SessionGame game;
    private final StandingBillboard billboard;

    Adviser(SessionGame game, StandingBillboard billboard) {
        this.game = game;
        this.billboard = billboard;
    }

    /** An action for this type, drawn afresh for a random seat. */
    public String advise(PlayerType type) {
        return billboard.advise(type, Coins.secure());
    }

    /** Writes what a crowd of any size plays if each of its players asks for advice, on a billboard of this release. */
    public void adviseAll(Crowd crowd, Profile advised, Coins coins) {
        billboard.adviseAll(game, crowd, advised, coins);
    }
}
