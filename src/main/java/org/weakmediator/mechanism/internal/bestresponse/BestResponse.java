package org.weakmediator.mechanism.internal.bestresponse;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;

/**
 * The {@code bestresponse} mechanism: it looks for an exact equilibrium of any congestion game or market, whatever its
 * number of resources. Not private.
 */
public final class BestResponse implements Mechanism {
    @Override
    public String id() {
        return "bestresponse";
    }

    @Override
    public boolean isPrivate() {
        return false;
    }

    @Override
    public @Nullable String objection(Problem problem) {
        if (!(problem.game() instanceof PricedGame)) {
            return "it takes only congestion games and markets";
        }
        return problem.objective() instanceof Objective.None ? null : "it selects nothing, so it takes no objective";
    }

    @Override
    public Procedure calibrate(Problem problem) {
        return new BestResponseProcedure((PricedGame) problem.game(), problem.tolerance());
    }
}
