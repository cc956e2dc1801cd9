package org.weakmediator.session;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a session closes, shows its result and is erased.
 *
 * @param closesAt when it closes by itself; null if only the organiser closes it
 * @param publishAt the earliest that its result may show; null for as soon as there is one
 * @param keepFor how long it is kept after its result shows, or while it is open and idle with no closing time
 */
public record Schedule(@Nullable Instant closesAt, @Nullable Instant publishAt, Duration keepFor) {
    private static final Duration MOST_SLACK = Duration.ofMinutes(1);

    /**
     * When an open session that is active now may be erased as idle, or null if it has a closing time. It includes up
     * to a minute of slack, so that most requests need not store a new expiry.
     */
    public @Nullable Instant idleExpiry(Instant now) {
        Duration slack = Collections.min(List.of(keepFor.dividedBy(10), MOST_SLACK));
        return closesAt == null ? now.plus(keepFor).plus(slack) : null;
    }

    /**
     * When a session that finishes now may be erased. This counts from when the result shows, or the moment of erasure
     * would tell how long solving took.
     */
    public Instant finishedExpiry(Instant now) {
        return (publishAt != null && publishAt.isAfter(now) ? publishAt : now).plus(keepFor);
    }

    /**
     * The status that callers may be shown for a stored state. It is {@code SOLVING} as soon as {@code closesAt} has
     * come, and stays so until {@code publishAt} even if solving is over. Never show the stored state itself.
     */
    public Status show(Status state, Instant now) {
        boolean closing = state == Status.OPEN && closesAt != null && !now.isBefore(closesAt);
        boolean withheld = state.isFinished() && publishAt != null && now.isBefore(publishAt);
        return closing || withheld ? Status.SOLVING : state;
    }
}
