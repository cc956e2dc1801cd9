package org.weakmediator.game.internal.regret;

import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Regret;
import org.weakmediator.game.spi.OwnBounds;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.game.spi.UnlistedGame;

/**
 * A crowd with what each seat was told to play, and the loads and tolls that were published for that. None of it is
 * public but the last.
 *
 * @param crowd the reports, with the problem's absent type
 * @param profile an opted-out or empty seat has the absent type's action here, which is nobody's suggestion
 */
public record AdvisedCrowd(Game game, Crowd crowd, Profile profile, PublishedLoads published) {

    /** The exact regret, with the published tolls counted. It is for simulation, and must never be published. */
    public Regret regret() {
        return profile.regret(crowd, published.tolls());
    }

    /** The players' own bounds, for one thread. */
    public OwnBounds ownBounds() {
        return game instanceof UnlistedGame unlisted
                ? unlisted.ownBounds(profile, published)
                : new ActionBounds(game, crowd, profile.actionIndices(), published);
    }
}
