package org.weakmediator.session.definition;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.StoredDocument;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.limits.ParsingMemory;
import org.weakmediator.session.limits.SingleFlight;
import org.weakmediator.session.limits.SolverMemory;

/**
 * Caches what is parsed from sessions' stored documents, and loads it on a miss, with memory reserved. The documents
 * never change, so replicas need not tell each other anything.
 */
final class ParsedDocuments {
    private final SessionStore store;
    private final HeapBudget budget;
    private final Cache<Key, Parsed> cache;
    private final LeasePool largestLoads = new LeasePool(1, "other large games");

    /**
     * Lets one thread at a time load a document. A load may wait for memory, so it runs outside the cache, whose locks
     * other sessions share.
     */
    private final SingleFlight<Key> loads = new SingleFlight<>();

    /** What a document is parsed into. */
    interface Parsed {
        /** Roughly how many bytes of heap it holds. */
        long bytes();
    }

    record Key(String id, StoredDocument.Part part) {}

    ParsedDocuments(SessionStore store, HeapBudget budget) {
        this.store = store;
        this.budget = budget;
        long bytes = Math.min(Integer.MAX_VALUE, budget.bytes(HeapBudget.Share.GAMES));
        this.cache = Caffeine.newBuilder()
                .maximumWeight(bytes)
                // Even the largest games must fit, or each of their requests would parse them again. They then hold
                // more than the share, so the collector may take them back.
                .weigher((Key key, Parsed parsed) -> (int) Math.min(parsed.bytes(), bytes / 4))
                .softValues()
                .expireAfterAccess(Duration.ofMinutes(10))
                // The default is the common pool, which the solver keeps busy.
                .executor(Runnable::run)
                .build();
    }

    Parsed get(Key key, Function<byte[], Parsed> parse) {
        Parsed known = cache.getIfPresent(key);
        return known != null
                ? known
                : loads.run(key, () -> Objects.requireNonNullElseGet(cache.getIfPresent(key), () -> load(key, parse)));
    }

    void put(Key key, Parsed parsed) {
        cache.put(key, parsed);
    }

    void forget(String id) {
        for (StoredDocument.Part part : StoredDocument.Part.values()) {
            cache.invalidate(new Key(id, part));
        }
    }

    private Parsed load(Key key, Function<byte[], Parsed> parse) {
        StoredDocument document = store.document(key.id, key.part);
        Parsed parsed = document.length() <= ParsingMemory.SHORT_BYTES
                ? parse.apply(document.readAll())
                : parseLarge(key, document, parse);
        put(key, parsed);
        return parsed;
    }

    /**
     * Parses a large document, with memory reserved for it where there is any.
     *
     * <p>A session that exists must take its reports, however long another is being solved. So bodies that do not fit
     * the share for large inputs go one at a time. They reserve the solver's memory if it is free, which keeps runs
     * from starting beside them, but do not wait for a run to end. A billboard is less urgent, and is parsed only with
     * its memory in hand.
     */
    private Parsed parseLarge(Key key, StoredDocument document, Function<byte[], Parsed> parse) {
        long tokens = ParsingMemory.countTokens(document.open(), Integer.MAX_VALUE);
        long needed = ParsingMemory.needed(document.length(), tokens);
        try (LeasePool.Lease lease = budget.largeInputs().lease(key.id)) {
            if (key.part == StoredDocument.Part.BILLBOARD) {
                return ParsingMemory.within(
                        budget, lease, document.length(), tokens, () -> parse.apply(document.readAll()));
            }
            if (ParsingMemory.fitsShare(budget, lease, needed)) {
                return parse.apply(document.readAll());
            }
        }
        LeasePool.Lease alone = largestLoads.take(key.id, 1);
        SolverMemory.Reservation borrowed = budget.solver().tryReserve(needed);
        try (alone;
                borrowed) {
            return parse.apply(document.readAll());
        }
    }
}
