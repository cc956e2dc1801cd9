package org.weakmediator.session.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.weakmediator.support.Samples.commute;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.weakmediator.game.spi.NewerFormatException;
import org.weakmediator.session.ResultStore;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.definition.DefinitionCache;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.limits.Limits;
import org.weakmediator.session.limits.SolverMemory;
import org.weakmediator.session.results.WaitingRequests;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;

/** Runs are held while they load their reports, so no test depends on the solver's speed. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerTest {
    private static final int HEAVY = 9000;

    private static TestServer server;

    private final Set<String> toHold = ConcurrentHashMap.newKeySet();
    private final Set<String> unreadable = ConcurrentHashMap.newKeySet();
    private final Set<String> starved = ConcurrentHashMap.newKeySet();
    private final Semaphore arrived = new Semaphore(0);
    private final Semaphore released = new Semaphore(0);
    private final List<String> calls = Collections.synchronizedList(new ArrayList<>());
    private final Worker worker = new Worker(
            server.bean(SessionStore.class),
            holdingStore(),
            server.bean(DefinitionCache.class),
            server.bean(WaitingRequests.class),
            server.bean(Limits.class),
            server.bean(HeapBudget.class),
            new RunScheduler(4));

    @BeforeAll
    static void start() {
        server = TestServer.start("--mediator.worker.threads=0", "--mediator.limits.solver-memory=1MB");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aHeavySessionMakesAnotherWaitButNotASmallOne() {
        SessionClient waiting = closed(HEAVY);
        SessionClient small = closed(100);
        CompletableFuture<Boolean> heavy = begin(closed(HEAVY));

        assertThat(worker.solve(waiting.id())).isFalse();
        calls.clear();
        assertThat(worker.solve(waiting.id())).isFalse();
        assertThat(calls).as("a retry does not measure the reports again").isEmpty();
        assertThat(worker.solve(small.id())).isTrue();
        assertThat(List.of(waiting.status(), small.status())).containsExactly("solving", "published");

        released.release();
        assertThat(heavy.join()).isTrue();
        assertThat(worker.solve(waiting.id())).isTrue();
        assertThat(waiting.status()).isEqualTo("published");
    }

    @Test
    void theSearchIsCountedWhenASessionIsAdmitted() {
        String other = commute(HEAVY, "\"mechanism\": \"psummnash\"");
        int forPresl = server.api()
                .post("/api/v1/plans", commute(HEAVY))
                .json()
                .get("maxReportBytes")
                .asInt();
        int withNoSearch = server.api()
                .post("/api/v1/plans", other)
                .json()
                .get("maxReportBytes")
                .asInt();

        assertThat(forPresl).isLessThan(withNoSearch);
    }

    @Test
    void deletingASessionStopsItsRun() {
        SessionClient session = closed(100);
        CompletableFuture<Boolean> run = begin(session);

        session.delete();
        worker.dropStaleAttempts();
        released.release();
        run.join();

        assertThat(calls).doesNotContain("publish", "fail");
        assertThat(worker.solve(session.id())).as("its job is dropped").isTrue();
    }

    @Test
    void aServerThatStopsLeavesItsJobForAnother() {
        SessionClient session = closed(100);
        CompletableFuture<Boolean> run = begin(session);

        worker.stop();
        released.release();

        assertThat(run.join()).isFalse();
        assertThat(session.status()).isEqualTo("solving");
        assertThat(server.bean(Worker.class).solve(session.id())).isTrue();
        assertThat(session.status()).isEqualTo("published");
    }

    @Test
    void attemptsThatAreGivenUpNeverAddUpToAFailure() {
        SessionClient session = closed(100);
        unreadable.add(session.id());
        for (int attempt = 0; attempt < 30; attempt++) {
            assertThat(worker.solve(session.id())).isFalse();
        }

        unreadable.clear();
        assertThat(worker.solve(session.id())).isTrue();
        assertThat(session.status()).isEqualTo("published");
    }

    @Test
    void aRunThatMeetsAFullHeapKeepsItsReportsAndIsTriedAgain() {
        SessionClient session = closed(100);
        starved.add(session.id());
        assertThatThrownBy(() -> worker.solve(session.id())).isInstanceOf(OutOfMemoryError.class);
        assertThat(session.status()).isEqualTo("solving");

        assertThat(worker.solve(session.id())).isTrue();
        assertThat(session.status()).isEqualTo("published");
    }

    @Test
    void sessionsThatHaveLostAttemptsRunOneAtATime() {
        List<SessionClient> suspects = List.of(closed(100), closed(100));
        for (int lost = 0; lost < 3; lost++) {
            suspects.forEach(session -> server.bean(ResultStore.class).beginAttempt(session.id()));
        }
        CompletableFuture<Boolean> first = begin(suspects.get(0));
        assertThat(worker.solve(suspects.get(1).id())).isFalse();

        released.release();
        assertThat(first.join()).isTrue();
        assertThat(worker.solve(suspects.get(1).id())).isTrue();
    }

    @Test
    void aSessionFromALargerServerWaitsForOneInsteadOfFailing() {
        TestDatabase database = TestDatabase.create(TestDatabase.Vendor.SQLITE);
        try (TestServer large = TestServer.start(database.settings("--mediator.worker.threads=0"));
                TestServer small = TestServer.start(
                        database.settings("--mediator.worker.threads=0", "--mediator.limits.solver-memory=1MB"))) {
            SessionClient session = large.api().create(commute(100_000));
            session.close();
            database.execute("UPDATE sessions SET attempt = 5");

            assertThat(small.bean(Worker.class).solve(session.id())).isFalse();
            assertThat(database.number("SELECT attempt FROM sessions")).isEqualTo(5);
            assertThat(large.bean(Worker.class).solve(session.id())).isTrue();
            assertThat(session.status()).isEqualTo("published");
        }
    }

    @Test
    void aLargeGameIsReloadedWhileAnotherRunHoldsAllTheMemory() {
        SessionClient city = server.api().create(Samples.manyResources(10, 3000));
        HeapBudget budget = server.bean(HeapBudget.class);
        server.bean(DefinitionCache.class).forget(city.id());

        SolverMemory.Reservation run = budget.solver().reserve(Long.MAX_VALUE);
        LeasePool.Lease inputs = budget.largeInputs().take("others", Long.MAX_VALUE);
        try (run;
                inputs) {
            city.join(Samples.only("a7"));
        }
    }

    private static SessionClient closed(int seats) {
        SessionClient session = server.api().create(commute(seats));
        session.batch("{\"type\": {\"values\": {\"car\": 20}}}\n".repeat(seats)).expect(201);
        session.close();
        return session;
    }

    private CompletableFuture<Boolean> begin(SessionClient session) {
        toHold.add(session.id());
        CompletableFuture<Boolean> run = Concurrently.start(() -> worker.solve(session.id()));
        arrived.acquireUninterruptibly();
        return run;
    }

    private ResultStore holdingStore() {
        return (ResultStore) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ResultStore.class}, (proxy, method, args) -> {
                    calls.add(method.getName());
                    if (method.getName().equals("reportChunk") && unreadable.contains(args[0])) {
                        throw new NewerFormatException();
                    }
                    if (method.getName().equals("reportChunk") && starved.remove(args[0])) {
                        throw new OutOfMemoryError();
                    }
                    Object result = method.invoke(server.bean(ResultStore.class), args);
                    if (method.getName().equals("reportChunk") && toHold.remove(args[0])) {
                        arrived.release();
                        released.acquire();
                    }
                    return result;
                });
    }
}
