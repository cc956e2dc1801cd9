package org.weakmediator.session.solving;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.Session;
import org.weakmediator.session.Status;

/** One numbered try at solving a session. Only a session's latest try may finish it. */
final class Attempt extends RunControl {
    private final String sessionId;
    private final int number;

    /** Makes an attempt that belongs to the calling thread, which must be the one that runs it. */
    Attempt(String sessionId, int number, Duration timeLimit, RunScheduler scheduler, LongSupplier nanoTime) {
        super(timeLimit, scheduler, nanoTime);
        this.sessionId = sessionId;
        this.number = number;
    }

    String sessionId() {
        return sessionId;
    }

    int number() {
        return number;
    }

    /** Whether this attempt may still finish the session as it is now stored. */
    boolean stands(@Nullable Session session) {
        return session != null && session.state() == Status.SOLVING && session.attempt() == number;
    }
}
