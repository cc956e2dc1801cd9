package org.weakmediator.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;

import java.io.IOException;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.weakmediator.support.Samples;
import org.weakmediator.support.ServerProcess;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;

/** One replica, in its own process, takes a job and then stalls or dies. The other runs in this JVM. */
class ReplicaIT {
    private static final int LINES = 300_000;

    private final TestDatabase database = TestDatabase.create(TestDatabase.Vendor.POSTGRES);

    @Test
    void theSurvivorFinishesAKilledReplicasJobWithinAMinute() throws IOException {
        try (ServerProcess doomed = ServerProcess.fromJar(ServerProcess.LIGHT, database.settings())) {
            SessionClient session = doomed.api().create(commute(LINES + 1));
            String token = session.join(Samples.only("bike"));
            beginSolving(session);
            doomed.kill();

            try (TestServer survivor = TestServer.start(database.settings())) {
                session.via(survivor.api()).awaitPublished();
                assertThat(session.via(survivor.api()).suggestion(token)).isEqualTo("bike");
                assertThat(database.number("SELECT attempt FROM sessions")).isEqualTo(2);
            }
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGSTOP.")
    void aWorkerThatOnlyStalledPublishesNoSecondResult() throws Exception {
        String[] settings = database.settings("--mediator.worker.heartbeat=500ms");
        try (ServerProcess stalled = ServerProcess.fromJar(ServerProcess.LIGHT, settings)) {
            SessionClient session = stalled.api().create(commute(LINES));
            String batch = beginSolving(session);
            stalled.signal("STOP");

            try (TestServer other = TestServer.start(settings)) {
                SessionClient elsewhere = session.via(other.api());
                String billboard =
                        elsewhere.get("/billboard?wait=60").expect(200).body();
                String suggestions =
                        elsewhere.as(batch).get("/suggestions").expect(200).body();
                assertThat(database.number("SELECT attempt FROM sessions")).isGreaterThan(1);

                stalled.signal("CONT");
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> session.get("/billboard").body().equals(billboard));
                // A graceful stop waits for its worker, so it has had its say.
                assertThat(stalled.stopWithin(Duration.ofMinutes(1))).isTrue();

                assertThat(elsewhere.get("/billboard").body()).isEqualTo(billboard);
                assertThat(elsewhere.as(batch).get("/suggestions").body().equals(suggestions))
                        .isTrue();
            }
        }
    }

    /** Returns the batch's token once a worker has begun. Distinct players keep it busy for a while. */
    private String beginSolving(SessionClient session) {
        String lines = IntStream.range(0, LINES)
                .mapToObj(i -> "{\"type\": {\"values\": {\"car\": " + i * 40.0 / LINES + "}}}\n")
                .collect(Collectors.joining());
        String batch = session.batch(lines).expect(201).text("token");
        session.close();
        await().pollInterval(Duration.ofMillis(1))
                .atMost(Duration.ofMinutes(1))
                .until(() -> database.number("SELECT attempt FROM sessions") == 1);
        return batch;
    }
}
