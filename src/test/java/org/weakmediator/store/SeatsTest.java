package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.OPT_OUT;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.line;
import static org.weakmediator.support.Samples.lines;
import static org.weakmediator.support.Samples.only;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weakmediator.support.Reply;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;
import tools.jackson.databind.JsonNode;

class SeatsTest extends OnBothDatabases {
    @Test
    void playersBatchesAndCorrectionsEachLandOnTheirOwnSeat() {
        SessionClient session = api.create(commute(50_000));
        SessionClient elsewhere = session.via(other);
        String first = elsewhere.join(only("bike"));
        Reply group = session.batch(line("a", "car", 5) + OPT_OUT + "\n" + line("a", "train", 2))
                .expect(201);
        String silent = session.join("{}");
        Reply large = elsewhere.batch(lines(40_000)).expect(201);
        String last = session.join(only("train"));
        correct(elsewhere, group, 1, only("bike"));
        correct(session, group, 3, OPT_OUT);
        correct(session, group, 6, only("car"));
        correct(elsewhere, group, 8, only("car"));
        correct(session, group, 8, only("bike"));
        correct(session, large, 40_009, only("bike"));
        elsewhere.close();
        session.awaitPublished();

        assertThat(List.of(group.number("firstSeat"), group.number("count"), large.number("firstSeat")))
                .containsExactly(1, 8, 10);
        assertThat(session.suggestion(first)).isEqualTo("bike");
        assertThat(elsewhere.suggestion(silent)).isNull();
        assertThat(elsewhere.suggestion(last)).isEqualTo("train");
        assertThat(session.via(other.as(group.text("token")).with("Accept", "text/csv"))
                        .get("/suggestions")
                        .body()
                        .lines())
                .containsExactly(
                        "ref,seat,action",
                        "a,1,bike",
                        "a,2,car",
                        "a,3,",
                        "a,4,car",
                        "a,5,car",
                        ",6,car",
                        "a,7,train",
                        "a,8,bike");
        List<JsonNode> suggestions = session.suggestions(large.text("token"));
        assertThat(suggestions).hasSize(40_000);
        for (int i = 0; i < suggestions.size(); i++) {
            String action = i == 39_999 ? "bike" : Samples.action(i);
            assertThat(suggestions.get(i))
                    .hasToString("{\"ref\":\"a-label-for-row-" + i + "\",\"seat\":" + (10 + i) + ",\"action\":\""
                            + action + "\"}");
        }
    }

    @Test
    void aBatchThatFailsAfterItsFirstChunkLeavesNothing() {
        SessionClient session = api.create(commute(40_000));

        assertThat(session.batch(lines(40_000) + "{\"type\": 3}")
                        .expect(400, "invalid-field")
                        .number("line"))
                .isEqualTo(40_001);
        session.batch(lines(40_001)).expect(409, "session-full");

        assertThat(session.seatsTaken()).isZero();
        assertThat(database.rowsOf("report_chunks", session.id()) + database.rowsOf("ref_chunks", session.id()))
                .isZero();
        assertThat(session.batch(lines(40_000)).expect(201).number("firstSeat")).isZero();
        assertThat(database.rowsOf("report_chunks", session.id())).isGreaterThan(1);
        session.post("/players", "{}").expect(409, "session-full");
    }

    @Test
    void chunksThatACrashLeftAreSweptButABatchIsNot() {
        SessionClient session = api.create(commute(10));
        session.batch(lines(3)).expect(201);
        SqlSeatStore store = server.bean(SqlSeatStore.class);
        store.stage(session.id(), "crashed", 0, new byte[] {1}, new byte[] {1});
        database.execute("UPDATE report_chunks SET staged_at = 0 WHERE session_id = '" + session.id() + "'");
        store.stage(session.id(), "uploading", 0, new byte[] {1}, new byte[] {1});

        store.discardAbandoned();

        assertThat(database.rows("SELECT batch_id FROM report_chunks WHERE session_id = '" + session.id() + "'"))
                .extracting(row -> row.get("batch_id"))
                .hasSize(2)
                .contains("uploading")
                .doesNotContain("crashed");
    }

    @Test
    void aRetryGetsTheSameSeatsAndTokenEvenAfterPublication() {
        SessionClient session = api.create(commute(4, "\"enrolment\": \"invited\""));
        String code = session.invitation(4);
        UUID playerKey = UUID.randomUUID();
        UUID batchKey = UUID.randomUUID();
        Reply player = session.as(code)
                .withKey(playerKey)
                .post("/players", only("car"))
                .expect(201);
        Reply batch = session.as(code).withKey(batchKey).batch(lines(3)).expect(201);
        session.as(player.text("token")).post("/reports", only("bike")).expect(200);

        SessionClient again = session.via(other).as(code);
        for (int round = 0; round < 2; round++) {
            assertThat(again.withKey(playerKey)
                            .post("/players", only("car"))
                            .expect(201)
                            .body())
                    .isEqualTo(player.body());
            assertThat(again.withKey(batchKey).batch(lines(3)).expect(201).body())
                    .isEqualTo(batch.body());
            again.withKey(playerKey).post("/players", only("train")).expect(422, "idempotency-key-reused");
            again.withKey(batchKey).batch(lines(2)).expect(422, "idempotency-key-reused");
            again.withKey(playerKey).batch(lines(3)).expect(422, "idempotency-key-reused");
            session.publish();
        }
        assertThat(session.seatsTaken()).isEqualTo(4);
        assertThat(session.suggestion(player.text("token"))).isEqualTo("bike");
    }

    @Test
    void oneKeyGivesUnrelatedTokensInTwoSessions() {
        UUID key = UUID.randomUUID();
        assertThat(api.create(commute(1)).withKey(key).join("{}"))
                .isNotEqualTo(api.create(commute(1)).withKey(key).join("{}"));
    }

    @Test
    void anInvitationIsSpentOnlyByWhatSucceeds() {
        SessionClient session = api.create(commute(10, "\"enrolment\": \"invited\""));
        SessionClient invited = session.via(other).as(session.invitation(3));

        invited.batch(lines(4)).expect(409, "invitation-used");
        invited.post("/players", only("plane")).expect(400, "invalid-field");
        invited.batch(lines(2)).expect(201);
        invited.join("{}");
        invited.post("/players", "{}").expect(409, "invitation-used");

        assertThat(session.seatsTaken()).isEqualTo(3);
    }

    @Test
    void theListingPagesThroughEverySessionOnce() {
        String name = "'); DROP TABLE sessions; -- <b>é😀";
        List<String> created = IntStream.range(0, 5)
                .mapToObj(i -> either(i)
                        .create(commute(1, "\"name\": \"" + name + "\""))
                        .id())
                .toList();

        List<JsonNode> listed = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = either(listed.size() / 2)
                    .get("/api/v1/sessions?limit=2&cursor=" + cursor)
                    .expect(200)
                    .json();
            assertThat(page.get("items").size()).isBetween(1, 2);
            page.get("items").forEach(listed::add);
            cursor = page.get("nextCursor").stringValue(null);
        }

        assertThat(listed)
                .extracting(item -> item.get("id").asString())
                .doesNotHaveDuplicates()
                .containsAll(created);
        assertThat(listed.get(0).get("name").asString()).isEqualTo(name);
    }

    private static void correct(SessionClient session, Reply batch, int seat, String report) {
        String body = "{\"seat\": " + seat + ", " + report.substring(1);
        assertThat(session.as(batch.text("token"))
                        .post("/reports", body)
                        .expect(200)
                        .number("seat"))
                .isEqualTo(seat);
    }
}
