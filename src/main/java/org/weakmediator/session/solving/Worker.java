package org.weakmediator.session.solving;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Service;
import org.weakmediator.engine.MemoryEstimate;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.NewerFormatException;
import org.weakmediator.mechanism.spi.Solution;
import org.weakmediator.privacy.Coins;
import org.weakmediator.session.ResultStore;
import org.weakmediator.session.Session;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.Status;
import org.weakmediator.session.definition.AdmissionControl;
import org.weakmediator.session.definition.DefinitionCache;
import org.weakmediator.session.definition.SessionDefinition;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RedactedException;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.Limits;
import org.weakmediator.session.limits.SolverMemory;
import org.weakmediator.session.results.WaitingRequests;

/**
 * Solves closed sessions. Any number of workers may try one session; the store lets only the latest finish it. A
 * session fails, and loses its reports, only when its own run passes the time limit or meets a bug. Otherwise it is
 * tried again.
 */
@Service
public final class Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    /**
     * The most attempts that a session gets before it fails. One that takes its server down each time must not do so
     * for ever.
     */
    private static final int MOST_ATTEMPTS = 25;

    /**
     * How many unfinished attempts a session may have before it reserves all the memory that large runs may. Such
     * sessions then run one at a time, so one that takes the server down does not use up the attempts of the others.
     */
    private static final int ATTEMPTS_IN_COMPANY = 3;

    /**
     * How many unfinished attempts a session may have before a server with less memory than it was promised leaves it
     * alone.
     */
    private static final int ATTEMPTS_IN_SMALLER_HEAP = ATTEMPTS_IN_COMPANY + 2;

    private static final Duration STORE_RETRY = Duration.ofSeconds(1);

    private final SessionStore sessions;
    private final ResultStore results;
    private final DefinitionCache definitions;
    private final WaitingRequests waitingRequests;
    private final Duration timeLimit;
    private final SolverMemory memory;
    private final RunScheduler scheduler;
    private final Set<Attempt> running = ConcurrentHashMap.newKeySet();
    private final Set<String> leftForLargerHeap = ConcurrentHashMap.newKeySet();
    // The bytes that each run needs, kept because a job that waits for memory comes back every second.
    private final Cache<String, Long> estimates = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();
    private volatile boolean stopping;

    private record Outcome(byte[] billboard, List<byte[]> pages) {}

    Worker(
            SessionStore sessions,
            ResultStore results,
            DefinitionCache definitions,
            WaitingRequests waitingRequests,
            Limits limits,
            HeapBudget budget,
            RunScheduler scheduler) {
        this.sessions = sessions;
        this.results = results;
        this.definitions = definitions;
        this.waitingRequests = waitingRequests;
        this.timeLimit = limits.solverTime();
        this.memory = budget.solver();
        this.scheduler = scheduler;
    }

    /**
     * Solves a session if it is still solving. Returns false when the job is to be tried again later, here or on
     * another replica.
     */
    public boolean solve(String id) {
        try {
            Session session = sessions.session(id);
            if (session == null || session.state() != Status.SOLVING) {
                return true;
            }
            long bytes = bytesNeeded(session);
            if (stopping || needsLargerHeap(session)) {
                return false;
            }
            try (SolverMemory.Reservation reservation =
                    memory.tryReserve(session.attempt() < ATTEMPTS_IN_COMPANY ? bytes : memory.total())) {
                return reservation != null && attempt(session, definitions.engineOf(id));
            }
        } catch (RefusalException unavailable) {
            return false;
        }
    }

    /** Gives up all runs, which leaves their jobs in the queue. */
    public void stop() {
        stopping = true;
        running.forEach(Attempt::abandon);
    }

    /** Stops runs whose session was deleted or taken over. */
    public void dropStaleAttempts() {
        for (Attempt attempt : running) {
            if (!attempt.stands(sessions.session(attempt.sessionId()))) {
                attempt.abandon();
            }
        }
    }

    /**
     * The bytes of heap that a session's run needs. A closed session's reports never change, so the figure is cached.
     */
    private long bytesNeeded(Session session) {
        Long known = estimates.getIfPresent(session.id());
        if (known != null) {
            return known;
        }
        SessionDefinition definition = definitions.of(session.id());
        MemoryEstimate run = definition.engine().memory();
        long bytes = session.seats() * (AdmissionControl.SEAT_OVERHEAD_BYTES + run.bytesPerSuggestion())
                + (long) session.seatsTaken() * Math.min(session.maxReportBytes(), run.mostWorkingBytes())
                + run.searchBytes()
                + run.publishingBytes()
                + definition.bytes()
                + results.reportBytes(session.id());
        estimates.put(session.id(), bytes);
        return bytes;
    }

    /**
     * Whether the session keeps taking down a server with less memory than it was promised. What its reports really
     * take is not asked, since the answer would show in the log.
     */
    private boolean needsLargerHeap(Session session) {
        long promised = (long) session.seats() * (AdmissionControl.SEAT_OVERHEAD_BYTES + session.maxReportBytes());
        boolean tooLarge = session.attempt() >= ATTEMPTS_IN_SMALLER_HEAP && promised > memory.total();
        if (tooLarge && leftForLargerHeap.add(session.id())) {
            LOG.warn(
                    "Session {} was created with more memory than this server has. It keeps its reports, and waits for a server with a larger heap or mediator.limits.solver-memory.",
                    session.id());
        }
        return tooLarge;
    }

    private boolean attempt(Session session, SessionEngine engine) {
        Attempt attempt =
                new Attempt(session.id(), results.beginAttempt(session.id()), timeLimit, scheduler, System::nanoTime);
        if (attempt.number() == 0) {
            return true;
        }
        running.add(attempt);
        try {
            if (stopping) {
                attempt.abandon();
            }
            Outcome outcome = attempt.number() > MOST_ATTEMPTS ? null : run(session, engine, attempt);
            boolean finished = finish(attempt, outcome);
            if (attempt.isAbandoned()) {
                withdraw(attempt);
            }
            return finished;
        } finally {
            running.remove(attempt);
        }
    }

    /**
     * Loads the crowd and runs the mechanism. Returns null when the run failed or was abandoned. An
     * {@link OutOfMemoryError} is passed on, like a crash, since anything may have used up the heap.
     */
    private @Nullable Outcome run(Session session, SessionEngine engine, Attempt attempt) {
        try {
            attempt.check();
            Crowd crowd = CrowdLoader.load(results, session.id(), engine, attempt);
            Solution solution = engine.solve(crowd, Coins.secure(), attempt);
            return new Outcome(
                    Json.MAPPER.writeValueAsBytes(solution.billboard().toJson()),
                    engine.packSuggestions(solution, session.seatsTaken(), attempt));
        } catch (RefusalException | NewerFormatException notTheSessionsFault) {
            attempt.abandon();
        } catch (LinkageError brokenInstallation) {
            LOG.error("The server could not load its own code. Restart it.", RedactedException.of(brokenInstallation));
            attempt.abandon();
        } catch (CancellationException stopped) {
            if (!attempt.isAbandoned()) {
                LOG.warn("Session {} ran past mediator.limits.solver-time.", session.id());
            }
        } catch (RuntimeException | StackOverflowError failure) {
            if (NestedExceptionUtils.getRootCause(failure) instanceof OutOfMemoryError wrapped) {
                throw wrapped;
            }
            LOG.error("Session {} could not be solved.", session.id(), RedactedException.of(failure));
        } finally {
            attempt.endTurn();
        }
        return null;
    }

    /**
     * Takes back an abandoned attempt, so that it is not counted. It keeps trying through an outage, or a database that
     * comes and goes would use up the session's attempts.
     */
    private void withdraw(Attempt attempt) {
        do {
            try {
                results.withdraw(attempt.sessionId(), attempt.number());
                return;
            } catch (RefusalException unavailable) {
                LockSupport.parkNanos(STORE_RETRY.toNanos());
            }
        } while (!stopping);
    }

    /**
     * Publishes the outcome, or fails the session if there is none, and returns whether that was stored. It holds on to
     * the outcome through an outage, so that the noise is not drawn twice without need.
     */
    private boolean finish(Attempt attempt, @Nullable Outcome outcome) {
        String id = attempt.sessionId();
        while (!attempt.isAbandoned()) {
            try {
                boolean stored = outcome == null
                        ? results.fail(id, attempt.number())
                        : results.publish(id, attempt.number(), outcome.billboard(), outcome.pages());
                waitingRequests.review(id);
                return stored;
            } catch (RefusalException refusal) {
                if (refusal.code() != ErrorCode.STORE_UNAVAILABLE) {
                    throw refusal;
                }
                LockSupport.parkNanos(STORE_RETRY.toNanos());
            }
        }
        return false;
    }
}
