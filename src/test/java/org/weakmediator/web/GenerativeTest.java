package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.web.ApiExamples.SESSION;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.session.definition.SessionBody;
import org.weakmediator.support.Api;
import org.weakmediator.support.Reply;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded damage to every request body. {@code -Drounds} and {@code -Dseed} take it further. */
class GenerativeTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);
    private static final String JSON = "application/json";
    private static final String NDJSON = "application/x-ndjson";

    private final Api api = TestServer.shared().api();
    private final Mutations mutations = new Mutations(Long.getLong("seed", 1));
    private final Set<Integer> statuses = new TreeSet<>();

    static List<String> kinds() {
        return ApiExamples.KINDS;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void noSessionBodyGetsA500AndEachOneThatIsTakenPublishes(String kind) {
        // As the server shows it, so that every default is there to be damaged.
        ObjectNode valid = (ObjectNode) SessionBody.read(((ObjectNode) ApiExamples.session(kind)).put("seats", 50))
                .json();
        JsonNode privacy = valid.get("privacy");
        byte[] report =
                ApiExamples.example(SESSION + "/players", JSON, kind).toString().getBytes(StandardCharsets.UTF_8);
        // Few damaged bodies are still valid, so it goes on until one has been planned.
        for (int round = 0; round < ROUNDS || (round < 10 * ROUNDS && !statuses.contains(200)); round++) {
            String mechanism = mutations.pick(Mediator.mechanisms());
            valid.put("mechanism", mechanism).set("privacy", Mediator.isPrivate(mechanism) ? privacy : null);
            byte[] body = mutations.of(valid);
            Reply reply = send(api, round % 3 == 0 ? "/api/v1/plans" : "/api/v1/sessions", JSON, body);
            if (reply.status() == 201) {
                SessionClient session = new SessionClient(api, reply.text("id"), reply.text("organiserToken"));
                send(api, session.path() + "/players", JSON, report);
                session.close();
                if (!reply.json().hasNonNull("publishAt")) {
                    assertThat(session.get("?wait=60").text("status"))
                            .as(new String(body, StandardCharsets.UTF_8))
                            .isEqualTo("published");
                }
                session.delete();
            }
        }
        assertThat(statuses).contains(200, 201, 400);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    @Tag("slow")
    void noReportOrBatchGetsA500OrSpoilsItsSession(String kind) {
        SessionClient session = api.create(
                ((ObjectNode) ApiExamples.session(kind)).put("seats", 200_000).toString());
        ObjectNode report = (ObjectNode) ApiExamples.example(SESSION + "/players", JSON, kind);
        Api batch = api.as(session.batch(report.toString()).expect(201).text("token"));
        Api player = api.as(session.join("{}"));
        byte[] csv = ApiExamples.example(SESSION + "/batches", "text/csv", kind)
                .asString()
                .replace("00,", ",")
                .getBytes(StandardCharsets.UTF_8);
        int seats = 2;
        for (int round = 0; round < ROUNDS; round++) {
            send(player, session.path() + "/reports", JSON, mutations.of(report));
            send(
                    batch,
                    session.path() + "/reports",
                    JSON,
                    mutations.of(report.deepCopy().put("seat", 0)));
            send(
                    api.as(session.organiserToken()),
                    session.path() + "/invitations",
                    JSON,
                    mutations.of(Json.parse("{\"count\": 1, \"seats\": 2}")));
            seats += seatsOf(send(api, session.path() + "/players", JSON, mutations.of(report)));
            seats += seatsOf(send(
                    api,
                    session.path() + "/batches",
                    NDJSON,
                    mutations.of(report.deepCopy().put("ref", "r").put("count", 2))));
            seats += seatsOf(send(api, session.path() + "/batches", "text/csv", mutations.of(csv)));
        }
        assertThat(statuses).contains(200, 201, 400);
        assertThat(session.seatsTaken()).isEqualTo(seats);
        session.publish();
        session.delete();
    }

    private Reply send(Api caller, String path, String type, byte[] body) {
        Reply reply = caller.send("POST", path, type, body);
        assertThat(reply.status()).as(new String(body, StandardCharsets.UTF_8)).isLessThan(500);
        assertThat(reply.status() < 400 || reply.json().has("code")).isTrue();
        assertThat(reply.body())
                .as(new String(body, StandardCharsets.UTF_8))
                .doesNotContain(":\"Infinity\"", "Bound\":\"NaN\"");
        statuses.add(reply.status());
        return reply;
    }

    private static int seatsOf(Reply reply) {
        return reply.status() == 201 ? reply.json().path("count").asInt(1) : 0;
    }
}
