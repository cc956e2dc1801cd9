package org.weakmediator.mechanism.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.mechanism.Problem;

/**
 * An algorithm that turns reports into a billboard and suggestions, such as PRESL. This interface gives its name, the
 * problems that it takes, and how it is set up for one of them.
 *
 * <p>A mechanism is registered by a line in {@code Mechanisms}, or from outside the project by a line in
 * {@code META-INF/services}. No method here sees a report.
 */
public interface Mechanism {
    /** The name by which a session's {@code mechanism} field selects it. */
    String id();

    /** Whether it takes a privacy budget. If so, {@link #calibrate} must return a {@link Procedure.Private}. */
    boolean isPrivate();

    /**
     * Why it cannot take the game or the objective, as a clause such as "it takes no objective", or null when it can.
     */
    @Nullable
    String objection(Problem problem);

    /** Sets the mechanism up for a problem that it has no objection to, fixing every parameter from public data. */
    Procedure calibrate(Problem problem);

    /** Whether it takes actions to be indices into a list. If so, it is never shown a game that has no list. */
    default boolean needsActionList() {
        return true;
    }

    /** Whether it keeps loads within their capacities. If not, it is never shown a game that has any. */
    default boolean keepsCapacities() {
        return false;
    }

    /** The most heap that a run on this problem holds. It may be asked even of a problem that it objects to. */
    default RunMemory memory(Problem problem) {
        return RunMemory.NEGLIGIBLE;
    }

    /** What this problem would make the mechanism publish or do, for a server to hold to its limits. */
    default List<GameSize> impliedSizes(Problem problem) {
        return List.of();
    }

    /**
     * The name of another mechanism, with no bound in advance, that a plan recommends where this one's bound is loose.
     * Null for none.
     */
    default @Nullable String betterForSmallCrowds() {
        return null;
    }
}
