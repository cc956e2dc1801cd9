package org.weakmediator.session;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Request;
import org.weakmediator.mechanism.Result;
import org.weakmediator.privacy.Coins;

/** Solves closed sessions. Any number of workers may try one session; the store lets only the latest finish it. */
@Service
public final class Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    /** A session that takes its server down each time must not do so for ever. */
    private static final int MOST_ATTEMPTS = 25;

    private static final Duration STORE_RETRY = Duration.ofSeconds(1);

    private final SessionStore sessions;
    private final ResultStore results;
    private final Definitions definitions;
    private final Waits waits;
    private final Duration timeLimit;
    private final int totalKilobytes;
    private final Semaphore freeKilobytes;
    private final Set<Attempt> running = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    private record Outcome(byte[] billboard, List<byte[]> pages) {}

    Worker(SessionStore sessions, ResultStore results, Definitions definitions, Waits waits, Limits limits) {
        this.sessions = sessions;
        this.results = results;
        this.definitions = definitions;
        this.waits = waits;
        this.timeLimit = limits.solverTime();
        this.totalKilobytes = (int) Math.min(Integer.MAX_VALUE, limits.solverBytes() >> 10);
        this.freeKilobytes = new Semaphore(totalKilobytes);
    }

    /** Returns false when the job is to be tried again later, here or on another replica. */
    public boolean solve(String id) {
        try {
            Session session = sessions.session(id);
            if (session == null || session.state() != Status.SOLVING) {
                return true;
            }
            Request request = definitions.of(id).request();
            int working = Math.min(session.maxReportBytes(), Admission.mostWorkingBytes(request));
            long bytes = (long) session.seats() * Admission.SEAT_OVERHEAD_BYTES
                    + (long) session.seatsTaken() * working
                    + request.searchBytes()
                    + results.reportBytes(id);
            int kilobytes = (int) Math.min(totalKilobytes, bytes >> 10);
            if (stopping || !freeKilobytes.tryAcquire(kilobytes)) {
                return false;
            }
            try {
                return attempt(session);
            } finally {
                freeKilobytes.release(kilobytes);
            }
        } catch (Refusal unavailable) {
            return false;
        }
    }

    /** Gives up all runs, which leaves their jobs in the queue. */
    public void stop() {
        stopping = true;
        running.forEach(Attempt::abandon);
    }

    /** Stops runs whose session was deleted or taken over. */
    void dropStaleAttempts() {
        for (Attempt attempt : running) {
            if (!attempt.stands(sessions.session(attempt.sessionId()))) {
                attempt.abandon();
            }
        }
    }

    private boolean attempt(Session session) {
        Attempt attempt = new Attempt(session.id(), results.beginAttempt(session.id()), timeLimit);
        if (attempt.number() == 0) {
            return true;
        }
        running.add(attempt);
        try {
            if (stopping) {
                attempt.abandon();
            }
            Outcome outcome = attempt.isAbandoned() || attempt.number() > MOST_ATTEMPTS ? null : run(session, attempt);
            boolean finished = finish(attempt, outcome);
            if (attempt.isAbandoned()) {
                results.withdraw(session.id(), attempt.number());
            }
            return finished;
        } finally {
            running.remove(attempt);
        }
    }

    /** Null when the run failed or was abandoned. */
    private @Nullable Outcome run(Session session, Attempt attempt) {
        try {
            Request request = definitions.of(session.id()).request();
            Crowd crowd = CrowdLoader.load(results, session.id(), request.game(), attempt);
            Result result = request.mediator().run(crowd, Coins.secure(), attempt);
            return new Outcome(
                    Json.MAPPER.writeValueAsBytes(result.billboard().toJson()),
                    SuggestionPage.pack(
                            result.suggestions(crowd),
                            session.seatsTaken(),
                            request.game().actions().size()));
        } catch (Refusal | NewerFormatException notTheSessionsFault) {
            attempt.abandon();
        } catch (CancellationException stopped) {
            if (!attempt.isAbandoned()) {
                LOG.warn("Session {} ran past mediator.limits.solver-time.", session.id());
            }
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            LOG.error("Session {} could not be solved.", session.id(), Redacted.of(failure));
        }
        return null;
    }

    /** Holds on to the outcome through an outage, so that the noise is not drawn twice without need. */
    private boolean finish(Attempt attempt, @Nullable Outcome outcome) {
        String id = attempt.sessionId();
        while (!attempt.isAbandoned()) {
            try {
                boolean stored = outcome == null
                        ? results.fail(id, attempt.number())
                        : results.publish(id, attempt.number(), outcome.billboard(), outcome.pages());
                waits.review(id);
                return stored;
            } catch (Refusal refusal) {
                if (refusal.code() != ErrorCode.STORE_UNAVAILABLE) {
                    throw refusal;
                }
                LockSupport.parkNanos(STORE_RETRY.toNanos());
            }
        }
        return false;
    }
}
