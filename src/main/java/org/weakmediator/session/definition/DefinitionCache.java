package org.weakmediator.session.definition;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Objects;
import org.springframework.stereotype.Component;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.StoredDocument;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.limits.ParsingMemory;
import org.weakmediator.session.limits.SingleFlight;
import org.weakmediator.session.limits.SolverMemory;

/**
 * Caches each session's parsed {@link SessionDefinition}, and loads it from the store on a miss. Definitions never
 * change, so replicas need not tell each other anything.
 */
@Component
public final class DefinitionCache {
    private final SessionStore store;
    private final HeapBudget budget;
    private final Cache<String, SessionDefinition> cache;
    private final LeasePool largestLoads = new LeasePool(1, "other large games");

    /**
     * Lets one thread at a time load a session. A load may wait for memory, so it runs outside the cache, whose locks
     * other sessions share.
     */
    private final SingleFlight<String> loads = new SingleFlight<>();

    DefinitionCache(SessionStore store, HeapBudget budget) {
        this.store = store;
        this.budget = budget;
        long bytes = Math.min(Integer.MAX_VALUE, budget.bytes(HeapBudget.Share.GAMES));
        this.cache = Caffeine.newBuilder()
                .maximumWeight(bytes)
                // Even the largest games must fit, or each of their requests would parse them again. They then hold
                // more than the share, so the collector may take them back.
                .weigher((String id, SessionDefinition definition) -> (int) Math.min(definition.bytes(), bytes / 4))
                .softValues()
                .expireAfterAccess(Duration.ofMinutes(10))
                // The default is the common pool, which the solver keeps busy.
                .executor(Runnable::run)
                .build();
    }

    public SessionEngine engineOf(String id) {
        return of(id).engine();
    }

    public SessionDefinition of(String id) {
        SessionDefinition known = cache.getIfPresent(id);
        return known != null
                ? known
                : loads.run(id, () -> Objects.requireNonNullElseGet(cache.getIfPresent(id), () -> load(id)));
    }

    public void remember(String id, SessionDefinition definition) {
        cache.put(id, definition);
    }

    public void forget(String id) {
        cache.invalidate(id);
    }

    private SessionDefinition load(String id) {
        StoredDocument body = store.document(id, StoredDocument.Part.BODY);
        SessionDefinition definition = body.length() <= ParsingMemory.SHORT_BYTES
                ? SessionDefinition.parse(body.readAll())
                : parseLarge(id, body);
        remember(id, definition);
        return definition;
    }

    /**
     * Parses a large stored body, with memory reserved for it where there is any.
     *
     * <p>A session that exists must take its reports, however long another is being solved. So bodies that do not fit
     * the share for large inputs go one at a time. They reserve the solver's memory if it is free, which keeps runs
     * from starting beside them, but do not wait for a run to end.
     */
    private SessionDefinition parseLarge(String id, StoredDocument body) {
        long needed = ParsingMemory.needed(body.length(), ParsingMemory.countTokens(body.open(), Integer.MAX_VALUE));
        try (LeasePool.Lease lease = budget.largeInputs().lease(id)) {
            if (ParsingMemory.fitsShare(budget, lease, needed)) {
                return SessionDefinition.parse(body.readAll());
            }
        }
        LeasePool.Lease alone = largestLoads.take(id, 1);
        SolverMemory.Reservation borrowed = budget.solver().tryReserve(needed);
        try (alone;
                borrowed) {
            return SessionDefinition.parse(body.readAll());
        }
    }
}
