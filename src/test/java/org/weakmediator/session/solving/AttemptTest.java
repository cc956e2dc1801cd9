package org.weakmediator.session.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.weakmediator.support.Concurrently;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AttemptTest {
    private final RunScheduler turns = new RunScheduler(1);

    @Test
    void aStallOfTheMachineIsNotTheRunsTime() {
        AtomicLong now = new AtomicLong();
        Attempt attempt = new Attempt("a", 1, Duration.ofMinutes(1), turns, now::get);
        attempt.check();
        now.addAndGet(Duration.ofHours(1).toNanos());
        attempt.check();

        int seconds = 0;
        for (; catchThrowable(attempt::check) == null; seconds++) {
            now.addAndGet(Duration.ofSeconds(1).toNanos());
        }
        assertThat(seconds).isEqualTo(55);
        assertThat(attempt.isAbandoned()).isFalse();
    }

    @Test
    void runsThatNeverEndLetANewOneGoFirst() {
        AtomicInteger computing = new AtomicInteger();
        AtomicInteger mostAtOnce = new AtomicInteger();
        Set<Attempt> endless = ConcurrentHashMap.newKeySet();
        CompletableFuture<List<Throwable>> ended = Concurrently.start(() -> Concurrently.each(4, run -> {
            Attempt attempt = new Attempt("long", 1, Duration.ofDays(1), turns, System::nanoTime);
            Throwable stop = catchThrowable(() -> {
                while (true) {
                    attempt.check();
                    endless.add(attempt);
                    mostAtOnce.accumulateAndGet(computing.incrementAndGet(), Math::max);
                    LockSupport.parkNanos(1_000_000);
                    computing.decrementAndGet();
                }
            });
            attempt.endTurn();
            return stop;
        }));
        await().until(() -> endless.size() == 4);

        Attempt fresh = new Attempt("short", 1, Duration.ofDays(1), turns, System::nanoTime);
        fresh.check();
        assertThat(computing).hasValue(0);
        // Those that wait for their turn stop too.
        endless.forEach(Attempt::abandon);

        assertThat(ended.join()).allMatch(CancellationException.class::isInstance);
        assertThat(mostAtOnce).hasValue(1);
    }
}
