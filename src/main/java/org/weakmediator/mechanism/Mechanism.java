package org.weakmediator.mechanism;

import org.jspecify.annotations.Nullable;

/** One algorithm, as {@link Mediator} registers it. */
public interface Mechanism {
    String id();

    boolean isPrivate();

    /** Why it cannot take the game or the objective, as a clause; null when it can. */
    @Nullable
    String objection(Problem problem);

    /** Fixes every parameter from public data, for a problem that it has no objection to. */
    Procedure calibrate(Problem problem);
}
