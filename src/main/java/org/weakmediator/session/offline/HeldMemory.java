package org.weakmediator.session.offline;

import java.util.ArrayDeque;
import java.util.Deque;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.SolverMemory;

/**
 * The solver's memory that one request has reserved, step by step as it learns what it needs. A request that could
 * never have enough is refused as over the limit, and not as one to try again.
 */
final class HeldMemory implements AutoCloseable {
    private final SolverMemory solver;
    private final Deque<Step> steps = new ArrayDeque<>();

    private record Step(SolverMemory.Reservation reservation, long bytes) {}

    HeldMemory(SolverMemory solver) {
        this.solver = solver;
    }

    /** Reserves so many more bytes. If others hold them, it waits a while and then refuses with {@code server-busy}. */
    void add(long bytes) {
        long total = bytes + steps.stream().mapToLong(Step::bytes).sum();
        if (total > solver.mostForOne()) {
            throw new RefusalException(
                    ErrorCode.OVER_LIMIT,
                    "This needs at least " + ((total >> 20) + 1) + " MB of the solver's memory, and this server allows "
                            + (solver.mostForOne() >> 20) + ". Send less, use the command line, or ask the operator"
                            + " for a larger heap or mediator.limits.solver-memory.");
        }
        steps.push(new Step(solver.reserve(bytes), bytes));
    }

    /** Gives back what was added last. */
    void releaseLast() {
        steps.pop().reservation().close();
    }

    @Override
    public void close() {
        while (!steps.isEmpty()) {
            releaseLast();
        }
    }
}
