package org.weakmediator.game.internal;

import org.weakmediator.game.Crowd;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.game.spi.SuggestionPage;

/**
 * A session's game whose actions are all listed in advance. That lets a suggestion be stored as an index into the list.
 */
public interface ListedGame extends SessionGame {
    @Override
    default Profile emptyProfile() {
        return ActionProfile.empty(this);
    }

    @Override
    default Profile unmediatedProfile(Crowd crowd) {
        return unmediatedProfile(crowd, () -> {});
    }

    @Override
    default Profile unmediatedProfile(Crowd crowd, Runnable pause) {
        return ActionProfile.unmediated(this, crowd, pause);
    }

    @Override
    default SuggestionPage openPage(byte[] stored) {
        return new ActionPage(stored, actions());
    }

    /** The game with a toll added to each resource's cost. A game with capacities must override it. */
    default ListedGame withTolls(double[] tolls) {
        return this;
    }
}
