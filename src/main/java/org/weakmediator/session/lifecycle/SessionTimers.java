package org.weakmediator.session.lifecycle;

import java.time.Clock;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.results.WaitingRequests;
import org.weakmediator.session.solving.Worker;

/**
 * The timed chores of sessions: answers waiting requests, stops stale runs, closes sessions that are due and erases
 * those that have expired. Every replica does all of it, since doing any of it twice is harmless.
 */
@Component
final class SessionTimers {
    private final SessionStore store;
    private final Worker worker;
    private final WaitingRequests waitingRequests;
    private final Clock clock;

    SessionTimers(SessionStore store, Worker worker, WaitingRequests waitingRequests, Clock clock) {
        this.store = store;
        this.worker = worker;
        this.waitingRequests = waitingRequests;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 200)
    void answerWaits() {
        waitingRequests.reviewAll();
    }

    @Scheduled(fixedDelay = 500)
    void closeAndStop() {
        worker.dropStaleAttempts();
        store.dueToClose(clock.instant()).forEach(store::close);
    }

    @Scheduled(fixedDelay = 1000)
    void expire() {
        store.deleteExpired(clock.instant());
    }
}
