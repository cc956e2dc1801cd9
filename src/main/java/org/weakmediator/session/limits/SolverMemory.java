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

    /** Null when there is too little just now. To ask for more than there is is to ask for all that large ones may have. */
    public @Nullable Reservation tryReserve(long bytes) {
        Reservation reservation = new Reservation(bytes);
        if (reservation.ofLarge.tryResize(reservation.largeBytes()) && reservation.ofAll.tryResize(reservation.bytes)) {
            return reservation;
        }
        reservation.close();
        return null;
    }

    /** Waits a while if there is too little, and then refuses with {@code server-busy}. */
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
