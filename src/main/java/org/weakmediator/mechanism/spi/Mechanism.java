package org.weakmediator.mechanism.spi;

import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Problem;

/**
 * One algorithm, such as PRESL: its name, the problems that it takes, and how it is set up for one of them.
 *
 * <p>A mechanism is registered by a line in {@code Mechanisms}, or from outside the project by a line in
 * {@code META-INF/services}. No method here sees a report.
 */
public interface Mechanism {
    /** The name that a session's {@code mechanism} gives. */
    String id();

    /** Whether it takes a privacy budget. If so, {@link #calibrate} must return a {@link Procedure.Private}. */
    boolean isPrivate();

    /** Why it cannot take the game or the objective, as a clause such as "it takes no objective". Null when it can. */
    @Nullable
    String objection(Problem problem);

    /** Fixes every parameter from public data, for a problem that it has no objection to. */
    Procedure calibrate(Problem problem);

    /** Whether it takes actions to be indices into a list. If so, it is never shown a game that has no list. */
    default boolean needsActionList() {
        return true;
    }

    /** What a run holds. It may be asked of a problem that it objects to. */
    default RunMemory memory(Problem problem) {
        return RunMemory.NEGLIGIBLE;
    }

    /** The mechanism, with no bound in advance, that a plan recommends where this one's bound is loose. Null for none. */
    default @Nullable String betterForSmallCrowds() {
        return null;
    }
}
