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
 * Controls one try at solving a session, so that it shares the processor fairly and can be stopped.
 *
 * <p>The mechanism calls it often, as its {@link Checkpoint}. There it pauses while other runs take their turns, and it
 * stops the run if the try has been abandoned or is out of time.
 */
final class Attempt implements Checkpoint {
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /**
     * The most that a gap between checkpoints counts towards the time limit. They come many times a second, so a longer
     * gap is a stall of the machine or the database, not the run's time.
     */
    private static final long LONGEST_GAP_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final String sessionId;
    private final int number;
    private final long limitNanos;
    private final RunScheduler scheduler;
    private final LongSupplier nanoTime;
    private final Thread owner = Thread.currentThread();
    private volatile boolean abandoned;
    private volatile boolean hasTurn;
    private volatile long lastTick;
    /** The time that the run has spent in its turns, which is what the time limit applies to. */
    private volatile long nanosHad;
    /** The value of {@code nanosHad} at which the present turn is over. */
    private long turnEnds;

    /** Makes an attempt that belongs to the calling thread, which must be the one that runs it. */
    Attempt(String sessionId, int number, Duration timeLimit, RunScheduler scheduler, LongSupplier nanoTime) {
        this.sessionId = sessionId;
        this.number = number;
        this.limitNanos = timeLimit.toNanos();
        this.scheduler = scheduler;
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
        // Only the attempt's own thread pauses. Other callers belong to a pool that all runs share.
        if (Thread.currentThread().equals(owner) && (!hasTurn || nanosHad >= turnEnds)) {
            awaitTurn();
        }
        if (abandoned || nanosHad >= limitNanos) {
            throw new CancellationException();
        }
    }

    /** Gives back its turn, if it has one. The attempt's own thread calls this when it stops computing. */
    void endTurn() {
        if (hasTurn) {
            hasTurn = false;
            scheduler.giveBack();
        }
    }

    private void awaitTurn() {
        endTurn();
        if (scheduler.take(nanosHad, () -> !abandoned)) {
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
