package org.weakmediator.session.limits;

import org.jspecify.annotations.Nullable;
import org.weakmediator.session.access.Tokens;
import org.weakmediator.session.error.RefusalException;

/**
 * The part of the heap that runs reserve, and that the largest session bodies borrow while they are parsed. Large
 * reservations together leave a twentieth of it, so that small sessions are solved beside them.
 */
public final class SolverMemory {
    private final LeasePool all;
    private final LeasePool large;

    SolverMemory(long bytes) {
        all = new LeasePool(bytes, "solving other sessions");
        large = new LeasePool(bytes - bytes / 20, "solving other sessions");
    }

    public long total() {
        return all.total();
    }

    /** The most that one holder can have, in one reservation or in several. */
    public long mostForOne() {
        return large.total();
    }

    /**
     * Reserves so many bytes without waiting, or returns null if too few are free. A request is cut down to the most
     * that large reservations may hold.
     */
    public @Nullable Reservation tryReserve(long bytes) {
        Reservation reservation = new Reservation(bytes);
        if (reservation.ofLarge.tryResize(reservation.largeBytes()) && reservation.ofAll.tryResize(reservation.bytes)) {
            return reservation;
        }
        reservation.close();
        return null;
    }

    /** Reserves so many bytes. If too few are free it waits a while, and then refuses with {@code server-busy}. */
    public Reservation reserve(long bytes) {
        Reservation reservation = new Reservation(bytes);
        try {
            reservation.ofLarge.resize(reservation.largeBytes());
            reservation.ofAll.resize(reservation.bytes);
            return reservation;
        } catch (RefusalException busy) {
            reservation.close();
            throw busy;
        }
    }

    /** Memory that is held until this is closed. */
    public final class Reservation implements AutoCloseable {
        private final String owner = Tokens.newId();
        private final LeasePool.Lease ofAll = all.lease(owner);
        private final LeasePool.Lease ofLarge = large.lease(owner);
        private final long bytes;

        private Reservation(long bytes) {
            this.bytes = Math.min(bytes, large.total());
        }

        /**
         * What it takes from the pool for large reservations: all its bytes if they are over a twentieth, else none.
         */
        private long largeBytes() {
            return bytes > all.total() - large.total() ? bytes : 0;
        }

        @Override
        public void close() {
            ofAll.close();
            ofLarge.close();
        }
    }
}
