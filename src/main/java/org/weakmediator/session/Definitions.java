package org.weakmediator.session;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Parsed sessions. They never change, so replicas need not tell each other anything. */
@Component
final class Definitions {
    private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 8;
    private static final int LARGE_BODY_BYTES = 256 << 10;

    private final SessionStore store;
    private final Object largeParsing = new Object();
    private final Cache<String, Definition> cache = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            // Even the largest game must fit, or each of its requests would parse it again.
            .weigher((String id, Definition definition) -> (int) Math.min(definition.bytes(), CACHE_BYTES / 4 * 3))
            .expireAfterAccess(Duration.ofMinutes(10))
            // The default is the common pool, which the solver keeps busy.
            .executor(Runnable::run)
            .build();

    Definitions(SessionStore store) {
        this.store = store;
    }

    Definition of(String id) {
        return Objects.requireNonNull(cache.get(id, this::load));
    }

    void remember(String id, Definition definition) {
        cache.put(id, definition);
    }

    void forget(String id) {
        cache.invalidate(id);
    }

    private Definition load(String id) {
        SessionStore.Documents documents = store.documents(id);
        if (documents.body().length <= LARGE_BODY_BYTES) {
            return Definition.parse(documents);
        }
        // After a restart many may be asked for at once, and each is many times its size as a tree.
        synchronized (largeParsing) {
            return Definition.parse(documents);
        }
    }
}
