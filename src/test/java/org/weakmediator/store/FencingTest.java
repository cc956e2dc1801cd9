package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.commute;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weakmediator.session.ResultStore;
import org.weakmediator.session.SeatStore;
import org.weakmediator.session.Session;
import org.weakmediator.session.solving.Worker;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;

class FencingTest extends OnBothDatabases {
    @Test
    void onlyTheLatestAttemptFinishesAndOnlyOnce() {
        SessionClient session = solvingWithNoJob("");
        ResultStore store = server.bean(ResultStore.class);
        int stalled = store.beginAttempt(session.id());
        int latest = store.beginAttempt(session.id());

        assertThat(publish(store, session, stalled, "\"stalled\"")).isFalse();
        assertThat(store.fail(session.id(), stalled)).isFalse();
        assertThat(publish(store, session, latest, "\"latest\"")).isTrue();
        assertThat(publish(store, session, latest, "\"again\"")).isFalse();
        assertThat(store.fail(session.id(), latest)).isFalse();

        assertThat(store.beginAttempt(session.id())).isZero();
        assertThat(session.via(other).get("/billboard").body()).isEqualTo("\"latest\"");
    }

    @Test
    void aSessionThatKeepsKillingItsWorkersFailsAndLosesItsReports() {
        SessionClient session = solvingWithNoJob("");
        alter(session, "attempt = 1000");

        assertThat(server.bean(Worker.class).solve(session.id())).isTrue();

        assertThat(session.get("").text("failureReason")).isEqualTo(Session.FAILURE_REASON);
        session.get("/billboard?wait=60").expect(409, "session-failed");
        assertThat(database.rowsOf("reports", session.id())).isZero();
    }

    @Test
    void aFailureIsWithheldUntilPublishAtToo() {
        SessionClient session = solvingWithNoJob("\"publishAt\": \"9000-01-01T00:00:00Z\"");
        ResultStore store = server.bean(ResultStore.class);

        assertThat(store.fail(session.id(), store.beginAttempt(session.id()))).isTrue();

        assertThat(session.status()).isEqualTo("solving");
        assertThat(session.get("").json().has("failureReason")).isFalse();
        session.get("/billboard").expect(409, "not-published");
    }

    @Test
    void reportsInALaterFormatAreLeftForALaterRelease() {
        SessionClient session = api.create(commute(10));
        session.join("{}");
        server.bean(SeatStore.class).report(session.id(), 0, new byte[] {2});
        alter(session, "state = 'solving'");

        assertThat(server.bean(Worker.class).solve(session.id())).isFalse();

        assertThat(session.status()).isEqualTo("solving");
        assertThat(database.rowsOf("reports", session.id())).isEqualTo(1);
    }

    private SessionClient solvingWithNoJob(String fields) {
        SessionClient session = api.create(commute(10, fields));
        session.join(Samples.only("car"));
        alter(session, "state = 'solving'");
        return session;
    }

    private static boolean publish(ResultStore store, SessionClient session, int attempt, String billboard) {
        return store.publish(session.id(), attempt, billboard.getBytes(StandardCharsets.UTF_8), List.of());
    }
}
