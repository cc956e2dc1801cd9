package org.weakmediator.session.solving;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.session.Session;
import org.weakmediator.session.Status;

/**
 * One worker's try at one session. At the engine's checkpoints it shares the processor with other runs, and stops the
 * engine when it is abandoned or out of time.
 */
final class Attempt implements Checkpoint {
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /** Checkpoints come many times a second. A longer gap is a stall of the machine or the database, not the run's time. */
    private static final long LONGEST_GAP_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final String sessionId;
    private final int number;
    private final long limitNanos;
    private final RunScheduler turns;
    private final LongSupplier nanoTime;
    private final Thread owner = Thread.currentThread();
    private volatile boolean abandoned;
    private volatile boolean hasTurn;
    private volatile long lastTick;
    private volatile long nanosHad;
    private long turnEnds;

    /** Made on the thread that will run it. */
    Attempt(String sessionId, int number, Duration timeLimit, RunScheduler turns, LongSupplier nanoTime) {
        this.sessionId = sessionId;
        this.number = number;
        this.limitNanos = timeLimit.toNanos();
        this.turns = turns;
        this.nanoTime = nanoTime;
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
        if (hasTurn && nanoTime.getAsLong() - lastTick >= TICK_NANOS) {
            tick();
        }
        // Only its own thread pauses. The others belong to a pool that all runs share.
        if (Thread.currentThread().equals(owner) && (!hasTurn || nanosHad >= turnEnds)) {
            awaitTurn();
        }
        if (abandoned || nanosHad >= limitNanos) {
            throw new CancellationException();
        }
    }

    /** Called on its own thread when it has stopped computing. */
    void endTurn() {
        if (hasTurn) {
            hasTurn = false;
            turns.giveBack();
        }
    }

    private void awaitTurn() {
        endTurn();
        if (turns.take(nanosHad, () -> !abandoned)) {
            lastTick = nanoTime.getAsLong();
            turnEnds = nanosHad + TURN_NANOS;
            hasTurn = true;
        } else {
            abandon();
        }
    }

    private synchronized void tick() {
        long now = nanoTime.getAsLong();
        nanosHad = nanosHad + Math.min(now - lastTick, LONGEST_GAP_NANOS);
        lastTick = now;
    }
}
