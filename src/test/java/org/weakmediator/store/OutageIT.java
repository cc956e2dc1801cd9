package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.lines;
import static org.weakmediator.support.Samples.only;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.test.util.ReflectionTestUtils;
import org.weakmediator.store.database.Dialect;
import org.weakmediator.support.Api;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.Reply;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;

class OutageIT {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Test
    void aFullDiskUnderSqliteGives503AndLosesNothing() {
        try (TestServer server = TestServer.start()) {
            SessionClient session = server.api().create(commute(50_000));
            String token = session.join(only("bike"));
            SessionClient spare = server.api().create(commute(50_000));
            spare.batch(lines(10_000)).expect(201);
            pretendFreeSpace(server, 0);

            session.batch(lines(40_000)).expect(503, "store-unavailable");
            List<Reply> joins = Concurrently.each(
                            8,
                            thread -> Stream.generate(() -> session.post("/players", only("train")))
                                    .takeWhile(reply -> reply.status() != 503)
                                    .toList())
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            assertThat(session.seatsTaken()).isEqualTo(1 + joins.size());
            session.as(token).get("/report").expect(200);

            server.api().get("/actuator/health/readiness").expect(503);
            spare.delete();
            pretendFreeSpace(server, 1L << 40);
            server.api().get("/actuator/health/readiness").expect(200);
            assertThat(session.batch(lines(40_000)).expect(201).number("firstSeat"))
                    .isEqualTo(1 + joins.size());
            session.publish();
            assertThat(session.suggestion(token)).isEqualTo("bike");
            joins.forEach(
                    join -> assertThat(session.suggestion(join.text("token"))).isEqualTo("train"));
        }
    }

    @Test
    void postgresThatIsUnreachableOrFullGives503AndLosesNothing() throws IOException {
        TestDatabase database = TestDatabase.create(TestDatabase.Vendor.POSTGRES);
        URI address = URI.create(database.url().substring("jdbc:".length()));
        try (Relay relay = new Relay(address.getHost(), address.getPort());
                TestServer server = TestServer.start(database.settings(
                        "--spring.datasource.url=jdbc:postgresql://127.0.0.1:" + relay.port() + address.getPath(),
                        "--spring.datasource.hikari.connection-timeout=1000",
                        "--logging.level.com.github.kagkarlsson=off",
                        "--logging.level.com.zaxxer.hikari=off"))) {
            Api api = server.api();
            SessionClient session = api.create(commute(10));
            String token = session.join(only("bike"));

            relay.cut();
            assertThat(session.as(token)
                            .post("/reports", only("car"))
                            .expect(503, "store-unavailable")
                            .header("Retry-After"))
                    .isNotNull();
            api.get("/actuator/health").expect(503);
            api.get("/actuator/health/readiness").expect(503);
            api.get("/actuator/health/liveness").expect(200);
            relay.mend();
            await().atMost(PATIENCE)
                    .until(() -> api.get("/actuator/health").status() == 200
                            && session.get("").status() == 200);

            fillDisk(database);
            session.batch(lines(3)).expect(503, "store-unavailable");
            assertThat(session.seatsTaken()).isEqualTo(1);
            session.close();
            await().atMost(PATIENCE).until(() -> database.number("SELECT last_value FROM refusals") >= 3);
            assertThat(session.status()).isEqualTo("solving");
            database.execute("DROP FUNCTION no_space CASCADE");

            session.awaitPublished();
            assertThat(session.suggestion(token)).isEqualTo("bike");
            assertThat(database.number("SELECT attempt FROM sessions"))
                    .as("the result outlived the outage")
                    .isEqualTo(1);
        }
    }

    /** Has the large tables raise the error of a full disk, and counts how often. */
    private static void fillDisk(TestDatabase database) {
        database.execute("""
                CREATE SEQUENCE refusals;
                CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS
                  $$ BEGIN PERFORM nextval('refusals'); RAISE disk_full; END $$;
                CREATE TRIGGER no_space BEFORE INSERT ON ref_chunks EXECUTE FUNCTION no_space();
                CREATE TRIGGER no_space BEFORE INSERT ON suggestion_pages EXECUTE FUNCTION no_space()""");
    }

    /** With none, the database may not grow, and SQLite fails as on a full disk. DiskIT fills a real one. */
    private static void pretendFreeSpace(TestServer server, long bytes) {
        Dialect sqlite = server.bean(Dialect.class);
        File folder = new File(server.dataDir().toString()) {
            @Override
            public long getUsableSpace() {
                return bytes;
            }
        };
        ReflectionTestUtils.setField(ReflectionTestUtils.getField(sqlite, "disk"), "folder", folder);
        sqlite.check();
    }
}
