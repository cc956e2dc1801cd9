package org.weakmediator.session.solving;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/**
 * Shares the processor among the solver's runs: a few have a turn to compute, and the others wait at their checkpoints.
 *
 * <p>The run that has had the least time goes first, so a short one never waits for long ones to end. A run is paused,
 * never restarted: to start again because it was slow would favour the noise that makes runs quick, and that depends on
 * the reports.
 */
@Component
public final class RunScheduler {
    private static final long LOOK_AGAIN_MILLIS = 100;

    private final PriorityQueue<Waiter> waiting =
            new PriorityQueue<>(Comparator.comparingLong((Waiter waiter) -> waiter.nanosHad));
    private int free;

    private static final class Waiter {
        final long nanosHad;

        Waiter(long nanosHad) {
            this.nanosHad = nanosHad;
        }
    }

    /** @param atOnce how many runs have a turn at once. With no workers there is still one turn, for trials. */
    RunScheduler(@Value("${mediator.worker.threads}") int atOnce) {
        free = Math.max(1, atOnce);
    }

    /**
     * Waits for a turn. Returns false, without one, if it stops being wanted or the thread is interrupted.
     *
     * @param nanosHad how long the run has computed so far
     */
    synchronized boolean take(long nanosHad, BooleanSupplier wanted) {
        Waiter waiter = new Waiter(nanosHad);
        waiting.add(waiter);
        try {
            while (free == 0 || !waiter.equals(waiting.peek())) {
                if (!wanted.getAsBoolean()) {
                    return false;
                }
                wait(LOOK_AGAIN_MILLIS);
            }
            free--;
            return true;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            waiting.remove(waiter);
            notifyAll();
        }
    }

    synchronized void giveBack() {
        free++;
        notifyAll();
    }
}
