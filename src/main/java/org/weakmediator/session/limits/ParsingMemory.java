package org.weakmediator.session.limits;

import java.io.InputStream;
import java.util.function.Supplier;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;

/**
 * Keeps a large session definition from exhausting the heap while it is parsed. It estimates the memory needed to turn
 * the JSON body into a tree and then a game, and reserves that first.
 */
public final class ParsingMemory {
    /** The longest body that counts as short. Its size alone then bounds its JSON tree well enough. */
    public static final int SHORT_BYTES = 256 << 10;

    private static final int TREE_BYTES_PER_TOKEN = 56;

    /**
     * How many copies of a body are held at once: its bytes, the text in its tree, and the body with its defaults, in
     * two buffers.
     */
    private static final int COPIES = 4;

    /**
     * The same for a body that is nearly all one string. The parser gathers that in pieces, joins them and copies the
     * whole, each at two bytes a character.
     */
    private static final int LONG_TEXT_COPIES = 8;

    private ParsingMemory() {}

    /** The most JSON tokens that a new body may have. */
    public static long mostTokens(HeapBudget budget) {
        return budget.heap() / 3 / TREE_BYTES_PER_TOKEN;
    }

    /** Counts a body's JSON tokens without building a tree, and stops at {@code most + 1}. */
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
     * Runs the work with memory reserved for parsing a body of so many bytes and tokens. It comes from the share for
     * large inputs, or from the solver's memory if the body needs over half of that share or more than is free.
     *
     * @param lease a lease on the share for large inputs, which the caller closes
     */
    public static <T> T within(HeapBudget budget, LeasePool.Lease lease, long bytes, long tokens, Supplier<T> work) {
        return within(budget, lease, needed(bytes, tokens), work);
    }

    /** The same, for work that needs so many bytes of heap. */
    public static <T> T within(HeapBudget budget, LeasePool.Lease lease, long needed, Supplier<T> work) {
        if (fitsShare(budget, lease, needed)) {
            return work.get();
        }
        SolverMemory.Reservation borrowed = budget.solver().reserve(needed);
        try (borrowed) {
            return work.get();
        }
    }

    /** The bytes of heap that parsing a body of so many bytes and tokens takes. */
    public static long needed(long bytes, long tokens) {
        return tokens * TREE_BYTES_PER_TOKEN + COPIES * bytes;
    }

    /**
     * As {@link #needed}, for a body that carries files as strings. It refuses one that needs over half of the solver's
     * memory, which must also hold what is made of those files.
     */
    public static long neededWithFiles(HeapBudget budget, long bytes, long tokens) {
        long needed = tokens * TREE_BYTES_PER_TOKEN + LONG_TEXT_COPIES * bytes;
        if (needed > Math.max(budget.solver().total(), budget.largeInputs().total()) / 2) {
            throw new RefusalException(
                    ErrorCode.TOO_LARGE,
                    "The body is too large for this server's memory. Send less, or give the server a larger heap.");
        }
        return needed;
    }

    /**
     * Tries to grow a lease on the share for large inputs to {@code needed} bytes. Returns false if that is over half
     * of the share, or is not free.
     */
    public static boolean fitsShare(HeapBudget budget, LeasePool.Lease lease, long needed) {
        return needed <= budget.largeInputs().total() / 2 && lease.tryResize(needed);
    }
}
