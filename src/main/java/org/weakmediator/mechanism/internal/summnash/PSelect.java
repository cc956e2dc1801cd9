package org.weakmediator.mechanism.internal.summnash;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Summary;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;

/**
 * The {@code pselect} mechanism: in a game with one aggregator, it privately selects the equilibrium whose aggregator
 * has the highest quality.
 */
public final class PSelect implements Mechanism {
    @Override
    public String id() {
        return "pselect";
    }

    @Override
    public boolean isPrivate() {
        return true;
    }

    @Override
    public @Nullable String objection(Problem problem) {
        if (!(problem.objective() instanceof Objective.Quality quality)) {
            return "it needs objective.quality";
        }
        Summary summary = problem.game().summary();
        if (summary != null && summary.order() == null) {
            return "it needs actions that are ordered by their effect on the summary, whatever the others do, and the public game does not show that";
        }
        String objection = LineGrid.objection(problem);
        return objection != null
                        || PSelectProcedure.qualityLipschitz(problem.game(), quality.curve())
                                < SessionGame.LARGEST_UTILITY
                ? objection
                : "objective.quality is too steep to compute with";
    }

    @Override
    public Procedure calibrate(Problem problem) {
        return new PSelectProcedure(problem, ((Objective.Quality) problem.objective()).curve());
    }
}
