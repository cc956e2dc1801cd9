package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.weakmediator.cli.Run;
import org.weakmediator.game.json.Json;
import org.weakmediator.support.Api;
import org.weakmediator.support.Gzip;
import org.weakmediator.support.Reply;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TrialTest {
    static final String TRIALS = "/api/v1/trials";

    private final Api api = TestServer.shared().api();

    static String body(String session, String players) {
        return Json.MAPPER
                .createObjectNode()
                .put("players", players)
                .set("session", Json.parse(session))
                .toString();
    }

    private JsonNode trial(String session, String players) {
        return api.post(TRIALS, body(session, players)).expect(200).json();
    }

    @ParameterizedTest
    @ValueSource(strings = {"canteen", "sittings", "office-days"})
    void withNoNoiseItIsWhatSimulatePrints(String example) throws IOException {
        Path session = Path.of("examples", example, "session.json");
        Path players = session.resolveSibling("players.csv");
        ObjectNode printed =
                (ObjectNode) Run.of("simulate", session, players, "--json").json();

        assertThat(trial(Files.readString(session), Files.readString(players))).isEqualTo(printed.without("seed"));
    }

    @Test
    void itsNoiseIsFreshAndItsBodyMayBeGzipped() {
        byte[] body = Gzip.of(body(Samples.commute(10_000), "\uFEFFcount,train,bike,# note\n9000,-20,-30,x"));
        JsonNode first =
                api.send("POST", TRIALS, "application/json", body).expect(200).json();
        JsonNode second =
                api.send("POST", TRIALS, "application/json", body).expect(200).json();

        assertThat(first.get("certifiedRegret")).isNotEqualTo(second.get("certifiedRegret"));
        assertThat(first.get("unmediated")).isEqualTo(second.get("unmediated"));
        assertThat(first.at("/warnings/0").asString()).contains("# note");
    }

    @Test
    void meanUtilityCountsCrowdingButNeitherTollsNorAbsentSeats() {
        JsonNode result = trial("""
                {"seats": 10000, "mechanism": "tatonnement", "absent": {"allowed": ["drive"]},
                 "game": {"kind": "congestion", "limits": {"value": [-50, 50], "sensitivity": [1, 2]},
                          "resources": [{"name": "tunnel", "cost": 0.001, "capacity": 5000}],
                          "actions": [{"name": "drive", "uses": {"tunnel": 1}}, {"name": "ferry"}]}}""", """
                {"count": 9000, "type": {"values": {"drive": 7, "ferry": -30}, "sensitivity": 2}}
                {"count": 400, "optOut": true}""");

        assertThat(result.at("/tolls/tunnel").doubleValue()).isGreaterThan(1);
        for (String name : List.of("mediated", "equilibrium", "unmediated")) {
            double load = result.get(name).at("/aggregator/tunnel").doubleValue();
            double drivers = load - 1000;
            assertThat(result.get(name).get("meanUtility").doubleValue())
                    .as(name)
                    .isCloseTo((drivers * (7 - 2 * 0.001 * load) - 30 * (9000 - drivers)) / 9000, within(1e-9));
        }
    }

    @Test
    void onANetworkItIsMinusTheCostOfHerRouteWhateverHerWeight() {
        JsonNode result = trial("""
                {"seats": 10000, "absent": {"origin": "b", "destination": "c"},
                 "game": {"kind": "network", "limits": {"weight": [1, 2]}, "links": [
                   {"name": "short", "from": "a", "to": "b", "cost": 0.001, "fixed": 1, "capacity": 6000},
                   {"name": "long", "from": "a", "to": "b", "cost": {"kind": "linear", "intercept": 30, "slope": 0}},
                   {"name": "on", "from": "b", "to": "c", "cost": 0.1}]}}""", "count,origin,destination,weight\n9000,a,b,2");

        assertThat(result.at("/tolls/short").doubleValue()).isGreaterThan(1);
        for (String name : List.of("mediated", "equilibrium", "unmediated")) {
            double load = result.get(name).at("/aggregator/short").doubleValue();
            assertThat(result.get(name).get("meanUtility").doubleValue())
                    .as(name)
                    .isCloseTo(-(load / 2 * (1 + 0.001 * load) + 30 * (9000 - load / 2)) / 9000, within(1e-9));
        }
    }

    static List<String> kinds() {
        return ApiExamples.KINDS;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyKindIsMeasuredEvenIfAllOptOut(String kind) {
        String session = ApiExamples.session(kind).toString();
        JsonNode result = trial(
                session,
                ApiExamples.example(ApiExamples.SESSION + "/batches", "text/csv", kind)
                        .asString());

        assertThat(result.get("seatsTaken").intValue()).isEqualTo(900);
        assertThat(result.at("/mediated/meanUtility").doubleValue()).isFinite().isNotZero();
        assertThat(trial(session, Samples.OPT_OUT).at("/mediated/meanUtility").doubleValue())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "car,train\n1,2\nfast,3",
                "car,plane\n1,2",
                "{\"optOut\": true}\n{\"type\": {\"weight\": 5}}",
                "{\"optOut\": true}\n{\"type\": "
            })
    void badPlayersGetABatchsErrors(String players) {
        SessionClient session = api.create(Samples.commute(100));
        Reply asBatch = api.send(
                "POST",
                session.path() + "/batches",
                players.startsWith("{") ? "application/x-ndjson" : "text/csv",
                players.getBytes(StandardCharsets.UTF_8));
        session.delete();

        assertThat(api.post(TRIALS, body(Samples.commute(100), players))
                        .expect(400)
                        .json())
                .isEqualTo(asBatch.json());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"beta\": 2", "\"privacy\": {\"epsilon\": 11}", "\"mechanism\": \"pselect\"", "\"form\": 1"})
    void aBadSessionGetsAPlansErrors(String field) {
        String session = Samples.commute(100, field);
        Reply refusal = api.post(TRIALS, body(session, Samples.OPT_OUT));

        assertThat(refusal.status()).isIn(400, 422);
        assertThat(refusal.json()).isEqualTo(api.post("/api/v1/plans", session).json());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"players": ""}                            | session
            {"session": [], "players": ""}             | session
            {"session": {}}                            | players
            {"session": {}, "players": []}             | players
            {"session": {}, "players": "", "seed": 1}  | seed""")
    void aBadBodyIsRefusedByItsField(String body, String field) {
        assertThat(api.post(TRIALS, body).expect(400, "invalid-field").text("field"))
                .isEqualTo(field);
    }

    @Test
    void thePlayersMustFitTheSeats() {
        trial(Samples.commute(100), "count\n60\n40");
        assertThat(api.post(TRIALS, body(Samples.commute(100), "count\n60\n41"))
                        .expect(409, "session-full")
                        .text("detail"))
                .contains("more players than the session's 100 seats");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void itIsForTheOperatorAndLeavesNothingBehind(CapturedOutput log) throws IOException {
        String mark = "7351904";
        String key = "the-operators-own-key";
        String body = body(Samples.commute(100), "ref,car\n" + mark + "," + mark);
        try (TestServer server = TestServer.start("--mediator.api-key=" + key, "--logging.level.root=info")) {
            server.api().post(TRIALS, body).expect(401, "unauthenticated");
            Api operator = server.api().as(key);
            assertThat(operator.post(TRIALS, body).expect(200).header("Cache-Control"))
                    .isEqualTo("no-store");
            assertThat(operator.post(TRIALS, body.replace("," + mark, ",x" + mark))
                            .expect(400)
                            .body())
                    .doesNotContain(mark);

            assertThat(operator.get("/api/v1/sessions").json().get("items")).isEmpty();
            assertThat(operator.get("/actuator/prometheus").body() + log.getAll())
                    .doesNotContain(mark);
            try (Stream<Path> files = Files.walk(server.dataDir())) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)
                                    .contains(mark))
                            .isFalse();
                }
            }
        }
    }
}
