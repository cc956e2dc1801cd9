package org.weakmediator.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.ServerProcess;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;

/** Kills the jar with SIGKILL at random moments. {@code -Dkills=50} does so fifty times on each database. */
class CrashIT {
    private static final int KILLS = Integer.getInteger("kills", 4);
    private static final int SEATS = Crowding.MOST_BATCHES * Crowding.BATCH_LINES + 10_000;
    private static final int REPORTERS = 4;

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Map<String, Integer> caught = new TreeMap<>();
    private TestDatabase database;
    private ServerProcess server;

    private enum Moment {
        REPORTS,
        BATCH,
        SOLVING,
        PUBLISHING
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Vendor.class)
    void nothingAcknowledgedIsLostAndNoResultChanges(TestDatabase.Vendor vendor) throws Exception {
        database = TestDatabase.create(vendor);
        startServer();
        for (int kill = 0; kill < KILLS; kill++) {
            Moment moment = Moment.values()[kill % Moment.values().length];
            SessionClient session = server.api().create(commute(SEATS));
            Crowding crowd = new Crowding();
            Set<String> billboards = new HashSet<>();
            if (moment == Moment.REPORTS || moment == Moment.BATCH) {
                killWhileFilling(session, crowd, moment);
            } else {
                billboards.addAll(killAfterClosing(session, crowd, moment));
            }

            startServer();
            session = session.via(server.api());
            crowd.settle(session);
            session.publish();
            billboards.add(session.get("/billboard").expect(200).body());
            assertThat(billboards).hasSize(1);
            crowd.assertAllCounted(session);
            assertThat(database.number("SELECT COUNT(*) FROM session_keys WHERE purpose = 'REPORTS'"))
                    .isZero();
            session.delete();
        }
        System.out.println(vendor + ": " + KILLS + " kills, which caught " + caught);
    }

    private void killWhileFilling(SessionClient session, Crowding crowd, Moment moment) throws InterruptedException {
        var reporters = Concurrently.start(() -> Concurrently.each(REPORTERS, thread -> crowd.report(session, 2000)));
        await().atMost(Duration.ofMinutes(1)).until(() -> crowd.players() >= REPORTERS);
        var uploader =
                Concurrently.start(() -> crowd.upload(session, moment == Moment.BATCH ? Crowding.MOST_BATCHES : 0));
        Thread.sleep(random.nextInt(700));
        server.kill();
        reporters.join();
        uploader.join();
        caught.merge(crowd.hasBatchInDoubt() ? "a batch under way" : "reports under way", 1, Integer::sum);
    }

    /** Returns the billboards that were seen before the kill. */
    private Set<String> killAfterClosing(SessionClient session, Crowding crowd, Moment moment)
            throws InterruptedException {
        // A twin session shows how long solving takes just now. Publishing is the end of that time.
        SessionClient twin = server.api().create(commute(SEATS));
        new Crowding().upload(twin, 1);
        long started = System.nanoTime();
        twin.publish();
        long millis = (System.nanoTime() - started) / 1_000_000;
        twin.delete();

        crowd.report(session, 10);
        crowd.upload(session, 1);
        CompletableFuture<Set<String>> seen = server.api()
                .getLater(session.path() + "/billboard?wait=60")
                .handle((reply, killed) ->
                        reply == null ? Set.of() : Set.of(reply.expect(200).body()));
        session.close();
        Thread.sleep(
                (long) (millis * (moment == Moment.SOLVING ? random.nextDouble(0.6) : random.nextDouble(0.6, 1.2))));
        server.kill();

        Map<String, Object> row =
                database.rows("SELECT state, attempt FROM sessions").get(0);
        String job = database.number("SELECT COUNT(*) FROM scheduled_tasks") > 0
                ? "with its job unfinished"
                : "with its job finished";
        caught.merge(
                row.get("state") + (row.get("attempt").equals(0) ? " before a worker began" : " " + job),
                1,
                Integer::sum);
        return seen.join();
    }

    private void startServer() throws IOException {
        if (server != null) {
            server.close();
        }
        // ReplicaIT covers the default heartbeat.
        server = ServerProcess.fromJar(ServerProcess.LIGHT, database.settings("--mediator.worker.heartbeat=400ms"));
    }
}
