package org.weakmediator.extension;

import java.util.Map;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;

/** A toy mechanism for a game of any kind, and the least that one can be. It is not private, and ignores the crowd. */
public final class Favourite implements Mechanism {
    @Override
    public String id() {
        return "favourite";
    }

    @Override
    public boolean isPrivate() {
        return false;
    }

    @Override
    public boolean needsActionList() {
        return false;
    }

    @Override
    public String objection(Problem problem) {
        return SessionGame.of(problem.game()).isPresent() ? null : "it takes only a session's game";
    }

    @Override
    public Procedure calibrate(Problem problem) {
        SessionGame game = SessionGame.of(problem.game()).orElseThrow();
        return new Procedure.Exact() {
            @Override
            public Promises promises() {
                return Promises.exact(null, null, null, Map.of());
            }

            @Override
            public Double regretBoundAt(int seats, PrivacyBudget privacy) {
                return null;
            }

            @Override
            public Outcome solve(Crowd crowd, Checkpoint checkpoint) {
                return new Outcome(true, game.unmediatedProfile(crowd), null);
            }
        };
    }
}
