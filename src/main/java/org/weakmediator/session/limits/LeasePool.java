package org.weakmediator.session.limits;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.weakmediator.session.error.RefusalException;

/**
 * Lends a limited amount of something, such as bytes of heap, to requests.
 *
 * <p>Each lease has an owner, which is usually a session. A lease grows only if its owner would then hold no more than
 * was free without that lease. So an owner's further requests cannot take it all from the rest.
 */
public final class LeasePool {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final long total;
    private final String users;
    private final Map<String, Long> heldByOwner = new HashMap<>();
    private long used;

    /**
     * Makes a pool with nothing lent.
     *
     * @param users who borrows from it, to complete the refusal "The server is busy with"
     */
    public LeasePool(long total, String users) {
        this.total = total;
        this.users = users;
    }

    public long total() {
        return total;
    }

    /** A lease that holds nothing yet. */
    public Lease lease(String owner) {
        return new Lease(owner);
    }

    /** A new lease of this amount. It waits or refuses as {@link Lease#resize} does. */
    public Lease take(String owner, long amount) {
        Lease lease = lease(owner);
        lease.resize(amount);
        return lease;
    }

    /**
     * The part of the pool that one request holds. A request for more than the pool's total counts as one for the
     * total.
     */
    public final class Lease implements AutoCloseable {
        private final String owner;
        private long held;

        private Lease(String owner) {
            this.owner = owner;
        }

        /** Changes the amount held, without waiting. Returns false, and keeps what it held, if too little is free. */
        public boolean tryResize(long amount) {
            long wanted = Math.min(amount, total);
            synchronized (LeasePool.this) {
                long siblings = heldByOwner.getOrDefault(owner, 0L) - held;
                long free = total - used + held;
                if (wanted > held && siblings + wanted > free) {
                    return false;
                }
                if (siblings + wanted == 0) {
                    heldByOwner.remove(owner);
                } else {
                    heldByOwner.put(owner, siblings + wanted);
                }
                if (wanted < held) {
                    LeasePool.this.notifyAll();
                }
                used += wanted - held;
                held = wanted;
                return true;
            }
        }

        /**
         * Changes the amount held. If too little is free it waits up to 10 seconds, and then refuses with
         * {@code server-busy}.
         */
        public void resize(long amount) {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            synchronized (LeasePool.this) {
                while (!tryResize(amount)) {
                    long left = deadline - System.nanoTime();
                    if (left <= 0) {
                        throw RefusalException.busy(users);
                    }
                    try {
                        TimeUnit.NANOSECONDS.timedWait(LeasePool.this, left);
                    } catch (InterruptedException stopping) {
                        Thread.currentThread().interrupt();
                        throw RefusalException.busy("shutting down");
                    }
                }
            }
        }

        /** Gives back all that it holds. It may be resized again. */
        @Override
        public void close() {
            tryResize(0);
        }
    }
}
