package org.weakmediator.session.limits;

import java.util.Objects;
import org.springframework.util.unit.DataSize;

/**
 * Divides the heap among all that grows with the load. The solver has its part, the framework a fixed amount, and each
 * {@link Share} a percentage of the rest. Every default that bounds memory comes from here.
 */
public final class HeapBudget {
    /** The most bytes of heap that one byte of JSON or CSV takes once it is parsed. */
    public static final int PARSED_BYTES_PER_BYTE = 32;

    private static final int SOLVER_TENTHS = 6;
    private static final long FRAMEWORK_BYTES = 32 << 20;
    private static final long LEAST_SHARED_BYTES = 16 << 20;

    /**
     * The heap that Tomcat's buffers and objects take for a connection with a request on it. {@code MemoryIT} measures
     * it.
     */
    private static final int CONNECTION_BYTES = 54 << 10;

    private static final int TLS_CONNECTION_BYTES = 140 << 10;
    private static final int MOST_CONNECTIONS = 8192;
    private static final int MOST_WAITING_REQUESTS = 5000;
    private static final int WAITING_PERCENT = 70;

    /** The heap for one upload's parser and its small chunks. It leases whatever it needs beyond that. */
    private static final int UPLOAD_BYTES = 768 << 10;

    private static final int MOST_UPLOADS = 128;

    /** The uses among which the heap is divided, after the solver and the framework. The percentages add up to 100. */
    public enum Share {
        CONNECTIONS(38),
        UPLOADS(10),
        /** Short bodies that are still arriving, and the large chunks of fast uploads. */
        BUFFERS(8),
        /** The JSON trees of short bodies. */
        SHORT_BODIES(6),
        /** Large bodies, long lines of batches, and the readers of large games. */
        LARGE_INPUTS(19),
        /** Batches' suggestions on their way out. */
        STREAMS(6),
        GAMES(7),
        DOCUMENTS(3),
        SUGGESTION_PAGES(2),
        CREDENTIALS(1);

        private final int percent;

        Share(int percent) {
            this.percent = percent;
        }
    }

    private final long heap;
    private final Limits limits;
    private final boolean tls;
    private final LeasePool buffers;
    private final LeasePool largeInputs;
    private final SolverMemory solver;

    /** @param tls whether the server itself encrypts its connections, which makes each far larger */
    public HeapBudget(long heap, Limits limits, boolean tls) {
        this.heap = heap;
        this.limits = limits;
        this.tls = tls;
        this.buffers = new LeasePool(bytes(Share.BUFFERS), "other requests that are still arriving");
        this.largeInputs = new LeasePool(bytes(Share.LARGE_INPUTS), "other large requests");
        DataSize configured = limits.solverMemory();
        this.solver = new SolverMemory(configured == null ? heap / 10 * SOLVER_TENTHS : configured.toBytes());
    }

    public long heap() {
        return heap;
    }

    public long bytes(Share share) {
        return Math.max(LEAST_SHARED_BYTES, heap - heap / 10 * SOLVER_TENTHS - FRAMEWORK_BYTES) / 100 * share.percent;
    }

    public LeasePool buffers() {
        return buffers;
    }

    public LeasePool largeInputs() {
        return largeInputs;
    }

    public SolverMemory solver() {
        return solver;
    }

    /** How many connections may be open at once: always more than the requests that may wait, so that others get in. */
    public int connections() {
        return (int) Math.min(
                Integer.MAX_VALUE, Math.max(affordableConnections(), 100L * waitingRequests() / WAITING_PERCENT));
    }

    /** How many requests {@code ?wait} may hold at once. */
    public int waitingRequests() {
        return Objects.requireNonNullElse(
                limits.waitingRequests(),
                Math.min(MOST_WAITING_REQUESTS, affordableConnections() * WAITING_PERCENT / 100));
    }

    /**
     * How many of the waiting requests may be for one session. By default that leaves a twentieth for other sessions. A
     * limit that was configured is taken as it is.
     */
    public int waitingRequestsForOneSession() {
        return limits.waitingRequests() == null ? waitingRequests() - waitingRequests() / 20 : waitingRequests();
    }

    /** How many batches may be read at once. */
    public int uploads() {
        return Objects.requireNonNullElse(
                limits.uploads(), (int) Math.min(MOST_UPLOADS, bytes(Share.UPLOADS) / UPLOAD_BYTES));
    }

    private int affordableConnections() {
        return (int)
                Math.min(MOST_CONNECTIONS, bytes(Share.CONNECTIONS) / (tls ? TLS_CONNECTION_BYTES : CONNECTION_BYTES));
    }
}
