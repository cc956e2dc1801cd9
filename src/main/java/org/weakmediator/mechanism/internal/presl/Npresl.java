package org.weakmediator.mechanism.internal.presl;

import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.RunMemory;

/**
 * The {@code npresl} mechanism: it selects the equilibrium of lowest loss when reports need not be private. It is
 * {@link Presl} with no noise, a finer grid and rounding to whole players.
 */
public final class Npresl implements Mechanism {
    @Override
    public String id() {
        return "npresl";
    }

    @Override
    public boolean isPrivate() {
        return false;
    }

    @Override
    public @Nullable String objection(Problem problem) {
        return ColumnLayout.objection(problem);
    }

    @Override
    public Procedure calibrate(Problem problem) {
        return new NpreslProcedure(problem);
    }

    @Override
    public RunMemory memory(Problem problem) {
        return Presl.searchMemory(problem);
    }
}
