package org.weakmediator.session;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Checkpoint;

/** One worker's try at one session. It stops the engine when it is abandoned or out of time. */
final class Attempt implements Checkpoint {
    private final String sessionId;
    private final int number;
    private final long deadline;
    private volatile boolean abandoned;

    Attempt(String sessionId, int number, Duration timeLimit) {
        this.sessionId = sessionId;
        this.number = number;
        this.deadline = System.nanoTime() + timeLimit.toNanos();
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

    void abandon() {
        abandoned = true;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    @Override
    public void check() {
        if (abandoned || System.nanoTime() - deadline > 0) {
            throw new CancellationException();
        }
    }
}
