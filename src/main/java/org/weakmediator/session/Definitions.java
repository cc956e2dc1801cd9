package org.weakmediator.session;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Parsed sessions. They never change, so replicas need not tell each other anything. */
@Component
final class Definitions {
    private final SessionStore store;
    private final Cache<String, Definition> cache = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 8)
            .weigher((String id, Definition definition) -> definition.bytes())
            .expireAfterAccess(Duration.ofMinutes(10))
            // The default is the common pool, which the solver keeps busy.
            .executor(Runnable::run)
            .build();

    Definitions(SessionStore store) {
        this.store = store;
    }

    Definition of(String id) {
        return Objects.requireNonNull(cache.get(id, key -> Definition.parse(store.documents(key))));
    }

    void remember(String id, Definition definition) {
        cache.put(id, definition);
    }

    void forget(String id) {
        cache.invalidate(id);
    }
}
