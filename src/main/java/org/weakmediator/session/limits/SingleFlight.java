package org.weakmediator.session.limits;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.weakmediator.session.error.RefusalException;

/**
 * Keeps threads from loading the same thing at once: runs the work for one key on one thread at a time. Those who wait
 * for work that fails share its failure, and do not each try in turn.
 */
public final class SingleFlight<K> {
    private final Map<K, CompletableFuture<Boolean>> underWay = new ConcurrentHashMap<>();

    /**
     * Waits until no other thread is working on the key, and then runs the work.
     *
     * @param work should look first for what an earlier run has left, such as a cache entry
     */
    public <T> T run(K key, Supplier<T> work) {
        CompletableFuture<Boolean> own = new CompletableFuture<>();
        for (var other = underWay.putIfAbsent(key, own); other != null; other = underWay.putIfAbsent(key, own)) {
            try {
                other.join();
            } catch (CompletionException failure) {
                throw failure.getCause() instanceof RefusalException refusal ? refusal : failure;
            }
        }
        try {
            return work.get();
        } catch (RuntimeException failure) {
            own.completeExceptionally(failure);
            throw failure;
        } finally {
            underWay.remove(key);
            own.complete(true);
        }
    }
}
