package org.weakmediator.mechanism.internal.presl;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;
import org.weakmediator.mechanism.internal.presl.search.GridSearch;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;

/** PRESL with no noise, a finer grid and rounding to whole counts. Not private. */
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
    public ToIntFunction<PlayerType> workingBytes(Problem problem) {
        return ShareTable.workingBytes(new ColumnLayout(problem));
    }

    @Override
    public long searchBytes(Problem problem) {
        return GridSearch.mostBytes(problem.game());
    }
}
