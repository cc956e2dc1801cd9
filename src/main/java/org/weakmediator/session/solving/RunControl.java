package org.weakmediator.session.solving;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.weakmediator.mechanism.Checkpoint;

/**
 * Controls one run of a mechanism, so that it shares the processor fairly and can be stopped.
 *
 * <p>The mechanism calls it often, as its {@link Checkpoint}. There it pauses while other runs take their turns, and it
 * throws {@link CancellationException} if the run has been abandoned or is out of time.
 */
public class RunControl implements Checkpoint {
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /**
     * The most that a gap between checkpoints counts towards the time limit. They come many times a second, so a longer
     * gap is a stall of the machine or the database, not the run's time.
     */
    private static final long LONGEST_GAP_NANOS = TimeUnit.SECONDS.toNanos(5);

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

    /** Makes a control that belongs to the calling thread, which must be the one that makes the run. */
    protected RunControl(Duration timeLimit, RunScheduler scheduler, LongSupplier nanoTime) {
        this.limitNanos = timeLimit.toNanos();
        this.scheduler = scheduler;
        this.nanoTime = nanoTime;
    }

    void abandon() {
        abandoned = true;
    }

    protected boolean isAbandoned() {
        return abandoned;
    }

    @Override
    public void check() {
        if (hasTurn && nanoTime.getAsLong() - lastTick >= TICK_NANOS) {
            tick();
        }
        // Only the run's own thread pauses. Other callers belong to a pool that all runs share.
        if (Thread.currentThread().equals(owner) && (!hasTurn || nanosHad >= turnEnds)) {
            awaitTurn();
        }
        if (isAbandoned() || nanosHad >= limitNanos) {
            throw new CancellationException();
        }
    }

    /** Gives back its turn, if it has one. The run's own thread calls this when it stops computing. */
    public void endTurn() {
        if (hasTurn) {
            hasTurn = false;
            scheduler.giveBack();
        }
    }

    private void awaitTurn() {
        endTurn();
        if (scheduler.take(nanosHad, () -> !isAbandoned())) {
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
