package org.weakmediator.session;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a session closes, shows its result and is erased. */
public record Schedule(@Nullable Instant closesAt, @Nullable Instant publishAt, Duration keepFor) {
    private static final Duration MOST_SLACK = Duration.ofMinutes(1);

    /** When an open session that is active now may be erased. The slack spares most requests from storing it anew. */
    public @Nullable Instant idleExpiry(Instant now) {
        Duration slack = Collections.min(List.of(keepFor.dividedBy(10), MOST_SLACK));
        return closesAt == null ? now.plus(keepFor).plus(slack) : null;
    }

    /** Counts from when the result shows, or the moment of erasure would tell how long solving took. */
    public Instant finishedExpiry(Instant now) {
        return (publishAt != null && publishAt.isAfter(now) ? publishAt : now).plus(keepFor);
    }

    /** The status that may be shown for a stored state. Nothing else may be. */
    public Status show(Status state, Instant now) {
        boolean closing = state == Status.OPEN && closesAt != null && !now.isBefore(closesAt);
        boolean withheld = state.isFinished() && publishAt != null && now.isBefore(publishAt);
        return closing || withheld ? Status.SOLVING : state;
    }
}
