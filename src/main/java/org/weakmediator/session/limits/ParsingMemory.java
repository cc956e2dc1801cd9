package org.weakmediator.session.limits;

import java.io.InputStream;
import java.util.function.Supplier;
import org.weakmediator.game.json.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;

/** Reserves the memory in which a large session body becomes a tree and a game. */
public final class ParsingMemory {
    /** Up to here a body is short, and its size alone bounds its tree well enough. */
    public static final int SHORT_BYTES = 256 << 10;

    private static final int TREE_BYTES_PER_TOKEN = 56;

    /** The body's bytes, the text in its tree, and the body once more, with its defaults, in two buffers. */
    private static final int COPIES = 4;

    private ParsingMemory() {}

    /** The most JSON tokens that a new body may have. */
    public static long mostTokens(HeapBudget budget) {
        return budget.heap() / 3 / TREE_BYTES_PER_TOKEN;
    }

    /** Counts up to one more than the most. */
    public static long countTokens(InputStream json, long most) {
        try (JsonParser parser = Json.MAPPER.createParser(json)) {
            long tokens = 0;
            while (tokens <= most && parser.nextToken() != null) {
                tokens++;
            }
            return tokens;
        } catch (JacksonException unreadable) {
            throw Json.malformed(unreadable);
        }
    }

    /**
     * Does the work in the share for large inputs. A body that would take over half of that borrows from the solver.
     *
     * @param lease of that share, which the caller closes
     */
    public static <T> T within(HeapBudget budget, LeasePool.Lease lease, long bytes, long tokens, Supplier<T> work) {
        long needed = needed(bytes, tokens);
        if (fitsShare(budget, lease, needed)) {
            return work.get();
        }
        SolverMemory.Reservation borrowed = budget.solver().reserve(needed);
        try (borrowed) {
            return work.get();
        }
    }

    public static long needed(long bytes, long tokens) {
        return tokens * TREE_BYTES_PER_TOKEN + COPIES * bytes;
    }

    /** Takes that much of the share for large inputs, if it is free and no more than half. */
    public static boolean fitsShare(HeapBudget budget, LeasePool.Lease lease, long needed) {
        return needed <= budget.largeInputs().total() / 2 && lease.tryResize(needed);
    }
}
