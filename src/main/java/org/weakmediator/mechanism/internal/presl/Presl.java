package org.weakmediator.mechanism.internal.presl;

import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;
import org.weakmediator.mechanism.internal.presl.search.GridSearch;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.RunMemory;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * The {@code presl} mechanism, private equilibrium selection: it searches a grid of aggregators, by linear programs,
 * for the equilibrium of lowest loss. {@link PreslProcedure} has the steps.
 */
public final class Presl implements Mechanism {
    @Override
    public String id() {
        return "presl";
    }

    @Override
    public boolean isPrivate() {
        return true;
    }

    @Override
    public @Nullable String objection(Problem problem) {
        PrivacyBudget privacy = problem.privacy();
        return privacy != null && privacy.delta() == 0
                ? "it needs a privacy.delta above 0"
                : ColumnLayout.objection(problem);
    }

    @Override
    public Procedure calibrate(Problem problem) {
        return new PreslProcedure(problem);
    }

    @Override
    public RunMemory memory(Problem problem) {
        return searchMemory(problem);
    }

    @Override
    public String betterForSmallCrowds() {
        return "tatonnement";
    }

    /** The memory that the grid search holds, for PRESL and NPRESL alike. */
    static RunMemory searchMemory(Problem problem) {
        return new RunMemory(
                ShareTable.workingBytes(new ColumnLayout(problem)), GridSearch.mostBytes(problem.game()), 0);
    }
}
