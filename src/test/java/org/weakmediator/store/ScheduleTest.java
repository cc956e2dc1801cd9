package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.only;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.weakmediator.support.Reply;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;

/** Stored times are moved, rather than waited for. */
class ScheduleTest extends OnBothDatabases {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Instant inAnHour = Instant.now().plusSeconds(3600);

    @Test
    void aSessionClosesByItself() {
        SessionClient session = api.create(commute(10, "\"closesAt\": \"" + inAnHour + "\""));
        String token = session.join(only("bike"));
        CompletableFuture<Reply> waiting = other.as(token).getLater(session.path() + "/suggestion?wait=60");

        set(session, "closes_at", Instant.now());

        session.as(token).post("/reports", only("car")).expect(409, "session-closed");
        session.as(token).get("/report").expect(410, "report-erased");
        assertThat(waiting.join().expect(200).text("action")).isEqualTo("bike");
    }

    @Test
    void nothingShowsBeforePublishAtThatSolvingHasEnded() {
        SessionClient session = api.create(commute(10, "\"keepFor\": \"PT1M\", \"publishAt\": \"" + inAnHour + "\""));
        String token = session.join(only("bike"));
        String batch = session.batch(Samples.lines(2)).text("token");
        String publishedBefore = metric("published");
        CompletableFuture<Reply> waiting = api.getLater(session.path() + "/billboard?wait=60");
        session.close();
        await().atMost(PATIENCE).until(() -> database.rowsOf("suggestion_pages", session.id()) == 1);

        assertThat(session.organiser().get("?wait=0.3").text("status")).isEqualTo("solving");
        assertThat(session.organiser().post("/close", "").text("status")).isEqualTo("solving");
        assertThat(api.get("/api/v1/sessions?limit=1")
                        .json()
                        .at("/items/0/status")
                        .asString())
                .isEqualTo("solving");
        assertThat(metric("published")).isEqualTo(publishedBefore);
        for (Reply reply : List.of(
                session.get("/billboard"),
                session.as(token).get("/suggestion"),
                session.as(batch).get("/suggestions"))) {
            assertThat(Integer.parseInt(reply.expect(409, "not-published").header("Retry-After")))
                    .isBetween(3400, 3600);
        }
        assertThat(waiting).isNotDone();
        assertThat(stored(session, "expires_at"))
                .isEqualTo(inAnHour.plusSeconds(60).toEpochMilli());

        set(session, "publish_at", Instant.now());
        waiting.join().expect(200);
        assertThat(session.via(other).suggestion(token)).isEqualTo("bike");
        assertThat(metric("published")).isNotEqualTo(publishedBefore);
    }

    @Test
    @Tag("slow")
    void anIdleSessionIsErasedAndABusyOneIsKept() {
        SessionClient idle = api.create(commute(10, "\"keepFor\": \"PT1S\""));
        SessionClient dated = api.create(commute(10, "\"keepFor\": \"PT1S\", \"closesAt\": \"" + inAnHour + "\""));
        SessionClient busy = api.create(commute(10, "\"keepFor\": \"PT2H\""));
        String token = busy.join("{}");
        for (Runnable activity : List.<Runnable>of(
                () -> busy.join("{}"),
                () -> busy.invitation(1),
                () -> busy.as(token).get("/report"),
                () -> busy.as(token).post("/reports", only("car")))) {
            set(busy, "expires_at", inAnHour);
            activity.run();
            assertThat(stored(busy, "expires_at"))
                    .isGreaterThanOrEqualTo(inAnHour.plusSeconds(3600).toEpochMilli());
        }

        idle.get("?wait=60").expect(404, "not-found");
        assertThat(dated.status()).isEqualTo("open");
        dated.close();
        await().atMost(PATIENCE).until(() -> dated.get("").status() == 404);
        assertThat(busy.status()).isEqualTo("open");
    }

    private String metric(String status) {
        return api.get("/actuator/prometheus")
                .body()
                .lines()
                .filter(line -> line.contains("status=\"" + status))
                .findFirst()
                .orElseThrow();
    }

    private void set(SessionClient session, String column, Instant time) {
        alter(session, column + " = " + time.toEpochMilli());
    }

    private long stored(SessionClient session, String column) {
        return database.number("SELECT " + column + " FROM sessions WHERE id = '" + session.id() + "'");
    }
}
