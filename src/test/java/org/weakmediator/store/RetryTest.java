package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.lines;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.weakmediator.store.database.Database;
import org.weakmediator.support.Api;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.Reply;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;

/** Idempotency keys, with each retry sent to the other replica. */
class RetryTest extends OnBothDatabases {
    private static final String SESSIONS = "/api/v1/sessions";

    private final UUID key = UUID.randomUUID();

    @Test
    void aSessionIsCreatedOnceHoweverOftenItIsAskedFor() {
        String body = commute(10, "\"name\": \"a\", \"beta\": 0.5");
        List<Reply> replies =
                Concurrently.each(8, i -> keyed(either(i)).post(SESSIONS, body).expect(201));
        assertThat(replies.stream().map(Reply::json).distinct()).hasSize(1);

        SessionClient session = keyed(other).create(commute(10, "\"beta\": 5e-1, \"absent\": null, \"name\": \"a\""));
        assertThat(session.organiserToken()).isEqualTo(replies.get(0).text("organiserToken"));
        keyed(api).post(SESSIONS, commute(11)).expect(422, "idempotency-key-reused");
        session.publish();
        assertThat(keyed(api).post(SESSIONS, body).expect(201).text("status")).isEqualTo("published");

        session.delete();
        assertThat(keyed(api).create(commute(11)).id()).isNotEqualTo(session.id());
    }

    @Test
    void invitationsAreMadeOnce() {
        SessionClient session = api.create(commute(1000));
        SessionClient organiser = session.organiser().withKey(key);
        SessionClient elsewhere = session.via(other).organiser().withKey(key);
        JsonNode codes = organiser
                .post("/invitations", "{\"count\": 203, \"seats\": 1}")
                .expect(201)
                .json()
                .get("codes");
        session.as(codes.get(0).asString()).join("{}");
        session.as(codes.get(202).asString()).join("{}");
        session.close();

        assertThat(elsewhere
                        .post("/invitations", "{\"count\": 203}")
                        .expect(201)
                        .json()
                        .get("codes"))
                .isEqualTo(codes);
        elsewhere.post("/invitations", "{\"count\": 2}").expect(422, "idempotency-key-reused");
        assertThat(database.rowsOf("credentials", session.id())).isEqualTo(1 + 203 + 2);
    }

    @Test
    void reorderedKeysAreTheSameBody() {
        String report = "{\"type\": {\"values\": {\"car\": 1, \"bike\": 2}, \"allowed\": [\"car\", \"bike\"]}}";
        String reordered = "{\"type\":{\"allowed\":[\"car\",\"bike\"],\"values\":{\"bike\":2.0,\"car\":1}}}";
        for (BiFunction<SessionClient, String, Reply> route : List.<BiFunction<SessionClient, String, Reply>>of(
                (to, body) -> to.post("/players", body), SessionClient::batch)) {
            SessionClient session = api.create(commute(10)).withKey(key);
            SessionClient elsewhere = session.via(other).withKey(key);
            assertThat(route.apply(session, report).expect(201).json())
                    .isEqualTo(route.apply(elsewhere, reordered).expect(201).json());
            route.apply(elsewhere, reordered.replace("2.0", "2.5")).expect(422, "idempotency-key-reused");
            assertThat(session.seatsTaken()).isOne();
        }
    }

    @Test
    void aBatchThatTheFirstReleaseFingerprintedIsStillKnown() throws GeneralSecurityException {
        SessionClient session = api.create(commute(10)).withKey(key);
        String token = session.batch(lines(3)).expect(201).text("token");
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(key.toString().getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
        byte[] first =
                mac.doFinal(("body " + session.id() + " batch NDJSON\n" + lines(3)).getBytes(StandardCharsets.UTF_8));
        server.bean(Database.class)
                .exclusive(
                        session.id(),
                        transaction -> transaction
                                .sql(
                                        "UPDATE credentials SET fingerprint = ? WHERE session_id = ? AND role = 'BATCH'",
                                        first,
                                        session.id())
                                .update());

        assertThat(session.batch(lines(3)).expect(201).text("token")).isEqualTo(token);
        session.batch(lines(2)).expect(422, "idempotency-key-reused");
    }

    @Test
    void aKeyThatIsNotRandomIsRefused() {
        SessionClient session = api.create(commute(10));
        for (UUID placeholder : List.of(new UUID(0, 0), new UUID(-1, -1))) {
            session.withKey(placeholder).post("/players", "{}").expect(400, "invalid-field");
            session.withKey(placeholder).batch(lines(1)).expect(400, "invalid-field");
            session.organiser().withKey(placeholder).post("/invitations", "{}").expect(400, "invalid-field");
            session.withKey(placeholder).api().post(SESSIONS, commute(10)).expect(400, "invalid-field");
        }
    }

    @Test
    void aGuessableKeyStillCreatesASessionThatItsIdDoesNotGiveAway() {
        SessionClient session = api.with("Idempotency-Key", "order-17").create(commute(10));
        assertThat(other.with("Idempotency-Key", "order-17").create(commute(10)).id())
                .isEqualTo(session.id());
        session.withKey("order-17").post("/players", "{}").expect(400, "invalid-field");

        // Whoever guesses the key, and tries it on a server of her own, learns nothing.
        SessionClient guessed =
                TestServer.shared().api().with("Idempotency-Key", "order-17").create(commute(10));
        assertThat(guessed.id()).doesNotStartWith(session.id().substring(0, 16));
    }

    private Api keyed(Api to) {
        return to.with("Idempotency-Key", key.toString());
    }
}
