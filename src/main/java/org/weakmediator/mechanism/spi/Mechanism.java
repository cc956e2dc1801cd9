package org.weakmediator.mechanism.spi;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Problem;

/** One algorithm, as {@link Mediator} registers it. */
public interface Mechanism {
    String id();

    boolean isPrivate();

    /** Why it cannot take the game or the objective, as a clause; null when it can. */
    @Nullable
    String objection(Problem problem);

    /** Fixes every parameter from public data, for a problem that it has no objection to. */
    Procedure calibrate(Problem problem);

    /** The most bytes that a run holds for one report, beyond the report itself and a fixed amount for each seat. */
    default ToIntFunction<PlayerType> workingBytes(Problem problem) {
        return type -> 0;
    }

    /** The most bytes that a run's search holds for the work that it has yet to do, whatever is reported. */
    default long searchBytes(Problem problem) {
        return 0;
    }

    /** The most bytes that a run holds for its signal, from making it to storing it, where the signal can be large. */
    default long publishingBytes(Problem problem) {
        return 0;
    }
}
