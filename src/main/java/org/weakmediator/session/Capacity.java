package org.weakmediator.session;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A resource that requests share. One that finds too little waits a while, and is then told to come back. */
public final class Capacity {
    private static final int PATIENCE_SECONDS = 10;

    private final int total;
    private final Semaphore free;
    private final String users;

    /** @param users completes "The server is busy with" */
    public Capacity(int total, String users) {
        this.total = total;
        this.free = new Semaphore(total);
        this.users = users;
    }

    public <T> T using(int amount, Supplier<T> work) {
        int taken = Math.min(amount, total);
        try {
            if (!free.tryAcquire(taken, PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw Refusal.busy(users);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Refusal.busy("shutting down");
        }
        try {
            return work.get();
        } finally {
            free.release(taken);
        }
    }
}
