package org.weakmediator.session.results;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.weakmediator.session.Session;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;

/**
 * Keeps track of the {@code ?wait} requests, and wakes each when its session finishes. They hold no thread, and those
 * for one session share each look at the store.
 */
@Service
public final class WaitingRequests {
    private final SessionStore store;
    private final Clock clock;
    private final int most;
    private final int mostForOneSession;
    private final Semaphore places;
    private final Map<String, Set<Wait>> waiting = new ConcurrentHashMap<>();
    private volatile boolean stopping;

    private static final class Wait {
        final CompletableFuture<Boolean> over = new CompletableFuture<>();
    }

    WaitingRequests(SessionStore store, HeapBudget budget, Clock clock) {
        this.store = store;
        this.clock = clock;
        this.most = budget.waitingRequests();
        this.mostForOneSession = budget.waitingRequestsForOneSession();
        this.places = new Semaphore(most);
    }

    /**
     * Begins a wait, or refuses if too many are waiting. The future completes when the session shows as finished or is
     * gone, the time is up, or the server stops.
     */
    public CompletableFuture<Boolean> await(String id, Duration patience) {
        if (waiting.getOrDefault(id, Set.of()).size() >= mostForOneSession || !places.tryAcquire()) {
            throw RefusalException.busy("other waiting requests");
        }
        Wait wait = new Wait();
        waiting.compute(id, (key, known) -> {
            Set<Wait> waits = known == null ? ConcurrentHashMap.newKeySet() : known;
            waits.add(wait);
            return waits;
        });
        return wait.over
                .completeOnTimeout(false, stopping ? 0 : patience.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((finished, failure) -> leave(id, wait));
    }

    public int count() {
        return most - places.availablePermits();
    }

    /**
     * Reviews every session that is waited for. This is how a session that another replica finishes, or whose
     * {@code publishAt} comes, is noticed.
     */
    public void reviewAll() {
        waiting.keySet().forEach(this::review);
    }

    /** Wakes the requests that wait for a session, if it shows as finished or is gone. */
    public void review(String id) {
        if (waiting.containsKey(id)) {
            Session session = store.session(id);
            if (session == null || session.statusAt(clock.instant()).isFinished()) {
                release(id);
            }
        }
    }

    /** Wakes all requests when the server stops, or a graceful shutdown would wait for them. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
        waiting.keySet().forEach(this::release);
    }

    private void release(String id) {
        waiting.getOrDefault(id, Set.of()).forEach(wait -> wait.over.complete(true));
    }

    private void leave(String id, Wait wait) {
        waiting.computeIfPresent(id, (key, waits) -> {
            waits.remove(wait);
            return waits.isEmpty() ? null : waits;
        });
        places.release();
    }
}
