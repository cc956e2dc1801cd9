package org.weakmediator.mechanism.internal.summnash;

import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;

/**
 * The {@code summnash} and {@code psummnash} mechanisms, which find an equilibrium of a game with one aggregator. They
 * are Kearns and Mansour's SummNash, and its private form. Neither selects among equilibria.
 */
public enum SummNash implements Mechanism {
    EXACT,
    PRIVATE;

    @Override
    public String id() {
        return isPrivate() ? "psummnash" : "summnash";
    }

    @Override
    public boolean isPrivate() {
        return this == PRIVATE;
    }

    @Override
    public @Nullable String objection(Problem problem) {
        return problem.objective() instanceof Objective.None ? LineGrid.objection(problem) : "it takes no objective";
    }

    @Override
    public Procedure calibrate(Problem problem) {
        return isPrivate() ? new PSummNashProcedure(problem) : new SummNashProcedure(problem);
    }
}
