package org.weakmediator.session;

import java.time.Clock;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** What the passing of time sets off. Every replica does all of it, since doing any of it twice is harmless. */
@Component
final class Housekeeper {
    private final SessionStore store;
    private final Worker worker;
    private final Waits waits;
    private final Clock clock;

    Housekeeper(SessionStore store, Worker worker, Waits waits, Clock clock) {
        this.store = store;
        this.worker = worker;
        this.waits = waits;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 200)
    void answerWaits() {
        waits.reviewAll();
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
