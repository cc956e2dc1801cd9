package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.only;

import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.weakmediator.store.database.Postgres;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.Reply;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;

/** A replica freezes in the middle of a statement, where none of PostgreSQL's timers runs. */
class StallIT {
    private static final String BACK_ENDS = "SELECT COUNT(*) FROM pg_stat_activity WHERE datname = current_database()";

    @Test
    void itsSessionIsSoonUsableAgainAndNoBackEndIsLeftWaiting() throws IOException {
        TestDatabase database = TestDatabase.create(TestDatabase.Vendor.POSTGRES);
        URI address = URI.create(database.url().substring("jdbc:".length()));
        try (Relay relay = new Relay(address.getHost(), address.getPort());
                TestServer frozen = TestServer.start(database.settings(
                        "--spring.datasource.url=jdbc:postgresql://127.0.0.1:" + relay.port() + address.getPath(),
                        "--mediator.worker.threads=0"));
                TestServer well = TestServer.start(database.settings())) {
            SessionClient session = well.api().create(commute(1000));
            relay.freezeAt("INSERT INTO credentials");
            CompletableFuture<Reply> lost =
                    Concurrently.start(() -> session.via(frozen.api()).post("/players", only("car")));
            await().until(relay::hasFrozen);
            assertThat(database.number(BACK_ENDS + " AND state = 'active' AND wait_event = 'ClientRead'"))
                    .isOne();

            CompletableFuture<List<Integer>> crowd = Concurrently.start(() -> Concurrently.each(
                    40, i -> session.post("/players", only("train")).status()));
            await().until(() -> database.number(BACK_ENDS + " AND wait_event_type = 'Lock'") >= 8);
            SessionClient other = well.api().create(commute(10));
            other.join(only("bike"));
            other.publish();
            assertThat(database.number(BACK_ENDS + " AND wait_event_type = 'Lock'"))
                    .isLessThanOrEqualTo(8);

            await().atMost(Duration.ofMinutes(1))
                    .until(() -> session.post("/players", only("bike")).status() == 201);
            assertThat(crowd.join()).isSubsetOf(201, 503);
            lost.join().expect(503, "store-unavailable");
            assertThat(session.seatsTaken()).isEqualTo(1 + Collections.frequency(crowd.join(), 201));
            assertThat(database.number(BACK_ENDS + " AND wait_event_type = 'Lock'"))
                    .isZero();
            session.publish();
        }
    }

    @Test
    void aReadThatWaitsIsCancelledInTheDatabaseToo() throws SQLException {
        TestDatabase database = TestDatabase.create(TestDatabase.Vendor.POSTGRES);
        try (TestServer server = TestServer.start(database.settings(
                        "--spring.datasource.url=" + database.url() + "?queryTimeout=1",
                        "--mediator.worker.threads=0"));
                Connection administrator = database.connect()) {
            SessionClient session = server.api().create(commute(10));
            administrator.setAutoCommit(false);
            administrator.createStatement().execute("LOCK TABLE credentials");

            session.get("").expect(503, "store-unavailable");

            assertThat(database.number(BACK_ENDS + " AND wait_event_type = 'Lock'"))
                    .isZero();
            assertThat(Postgres.defaults(database.url(), null, null).getDataSourceProperties())
                    .containsEntry("queryTimeout", "25");
        }
    }
}
