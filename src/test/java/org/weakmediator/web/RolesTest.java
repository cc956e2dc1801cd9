package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.lines;
import static org.weakmediator.support.Samples.only;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.support.Api;
import org.weakmediator.support.Reply;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.node.ObjectNode;

/** Every route against every credential. */
class RolesTest {
    private static final String KEY = "the-operators-key";
    private static final Set<String> OF_THIS_SESSION = Set.of("operator", "organiser", "invitation", "player", "batch");

    private static TestServer server;

    private final Api operator = server.api().as(KEY);
    private final SessionClient session = operator.create(commute(20, "\"enrolment\": \"invited\""));
    private final Map<String, String> tokens = tokensOf(session);

    @BeforeAll
    static void start() {
        server = TestServer.start("--mediator.api-key=" + KEY);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "POST, /invitations, organiser, 201",
        "POST, /players, invitation, 201",
        "POST, /batches, invitation, 201",
        "POST, /reports, player batch, 200",
        "GET, /report, player, 200",
        "POST, /close, organiser, 202",
        "GET, /suggestion, player, 200",
        "GET, /suggestions, batch, 200",
        "DELETE, '', organiser operator, 204"
    })
    void aSessionsRouteAnswersOnlyItsRoles(String method, String route, String roles, int success) {
        if (route.startsWith("/suggestion")) {
            session.publish();
        }
        String before = session.organiser().get("").body();
        List<String> allowed = List.of(roles.split(" "));

        withStrangers().forEach((who, token) -> {
            if (!allowed.contains(who)) {
                Reply reply = call(method, route, token);
                if (OF_THIS_SESSION.contains(who)) {
                    assertThat(reply.expect(403, "wrong-role").header("WWW-Authenticate"))
                            .isEqualTo("Bearer realm=\"weak-mediator\", error=\"insufficient_scope\"");
                } else {
                    assertThat(reply.expect(401, "unauthenticated").header("WWW-Authenticate"))
                            .isEqualTo("Bearer realm=\"weak-mediator\""
                                    + (token == null ? "" : ", error=\"invalid_token\""));
                }
            }
        });

        assertThat(session.organiser().get("").body()).isEqualTo(before);
        call(method, route, tokens.get(allowed.get(0))).expect(success);
    }

    @ParameterizedTest
    @CsvSource({
        "POST, /api/v1/plans, 200",
        "POST, /api/v1/sessions, 201",
        "GET, /api/v1/sessions, 200",
        "GET, /actuator/prometheus, 200"
    })
    void theOperatorsRoutesNeedTheKey(String method, String path, int success) {
        byte[] body = method.equals("POST") ? commute(5).getBytes(StandardCharsets.UTF_8) : null;
        withStrangers()
                .forEach((who, token) -> server.api()
                        .as(token)
                        .send(method, path, "application/json", body)
                        .expect(who.equals("operator") ? success : 401));
    }

    @Test
    void noSpellingOfItsPathOpensTheMetrics() {
        for (String path : List.of(
                "/actuator/health/../prometheus",
                "/%61ctuator/prometheus",
                "//actuator/prometheus",
                "/actuator;x/prometheus")) {
            server.api().get(path).expect(401, "unauthenticated");
        }
        server.api().get("/actuator/health").expect(200);
        operator.get("/actuator/env").expect(404, "not-found");
    }

    @Test
    void thePublicRoutesShowEveryoneTheSameButForTheCountOfSeats() {
        session.publish();
        withStrangers().forEach((who, token) -> {
            ObjectNode shown =
                    (ObjectNode) session.as(token).get("").expect(200).json();
            assertThat(shown.remove("seatsTaken") != null)
                    .as(who)
                    .isEqualTo(who.equals("organiser") || who.equals("operator"));
            assertThat(shown).isEqualTo(session.get("").json());
            assertThat(shown.has("organiserToken")).isFalse();
            for (String route : List.of("/billboard", "/template")) {
                assertThat(session.as(token).get(route).expect(200).body())
                        .isEqualTo(session.get(route).body());
            }
        });
    }

    @Test
    void aTokenReachesOnlyItsOwnSeats() {
        SessionClient invited = session.as(tokens.get("invitation"));
        SessionClient neighbour = session.as(invited.join(only("train")));
        String otherBatch = invited.batch(Samples.line("theirs", "train", 1)).text("token");
        String forSeatZero = "{\"seat\": 0, \"optOut\": true}";

        neighbour.post("/reports", forSeatZero).expect(403, "wrong-role");
        session.as(tokens.get("batch")).post("/reports", forSeatZero).expect(403, "wrong-role");
        session.as(tokens.get("batch"))
                .post("/reports", "{\"seat\": 3, \"optOut\": true}")
                .expect(403, "wrong-role");
        assertThat(neighbour.get("/report?seat=0").body()).contains("train").doesNotContain("bike");
        session.publish();

        assertThat(neighbour.get("/suggestion?seat=0").body())
                .isEqualTo("{\"seat\":3,\"action\":\"train\",\"regretBound\":0.0}");
        assertThat(session.suggestions(otherBatch))
                .extracting(line -> line.get("seat").asInt())
                .containsExactly(4);
        assertThat(session.suggestion(tokens.get("player"))).isEqualTo("bike");
    }

    @Test
    void theOperatorCanDeleteButOnAServerWithNoKeyNobodyIsTheOperatorForThat() {
        operator.delete(session.path()).expect(204);

        Api keyless = TestServer.shared().api();
        keyless.delete(keyless.create(commute(1)).path()).expect(401, "unauthenticated");
    }

    private Reply call(String method, String route, String token) {
        String body = switch (route) {
            case "/invitations" -> "{}";
            case "/players", "/reports", "/batches" -> only("car");
            default -> "";
        };
        String type = route.equals("/batches") ? "application/x-ndjson" : "application/json";
        return server.api().as(token).send(method, session.path() + route, type, body.getBytes(StandardCharsets.UTF_8));
    }

    private Map<String, String> withStrangers() {
        Map<String, String> all = new HashMap<>(tokens);
        tokensOf(operator.create(commute(20))).forEach((who, token) -> all.put("another session's " + who, token));
        all.put("operator", KEY);
        all.put("nobody", null);
        all.put("a guess", "wm_guess");
        return all;
    }

    private static Map<String, String> tokensOf(SessionClient session) {
        String code = session.invitation(10);
        String player = session.as(code).join(only("bike"));
        String batch = session.as(code).batch(lines(2)).expect(201).text("token");
        return Map.of("organiser", session.organiserToken(), "invitation", code, "player", player, "batch", batch);
    }
}
