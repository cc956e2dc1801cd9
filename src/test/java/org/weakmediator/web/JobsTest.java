package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.support.Api;
import org.weakmediator.support.Reply;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;

/** Capacities, own bounds and standing advice, over HTTP. */
class JobsTest {
    private static final String HALL = """
            {"seats": 3000, %s "game": {"kind": "congestion", "limits": {%s},
             "resources": [{"name": "hall", "cost": 0.001, "capacity": %s}, {"name": "yard", "cost": 0.001}],
             "actions": [{"name": "in", "uses": {"hall": 1}}, {"name": "out", "uses": {"yard": 1}}]}}""";
    private static final String VALUES = "\"value\": [0, 20]";
    private static final String KEEN = "{\"type\": {\"values\": {\"in\": 20}}}";
    private static final String CROWD = """
            {"ref": "=a", "count": 2900, "type": {"values": {"in": 5}}}
            {"ref": "b", "optOut": true}
            """;

    private final Api api = TestServer.shared().api();

    @Test
    void aSessionWithACapacityPublishesTollsAndGivesEachPlayerHerOwnBound() {
        SessionClient session = api.create(HALL.formatted("", VALUES, 1000));
        String keen = session.join(KEEN);
        String silent = session.join("{}");
        SessionClient batch = session.as(session.batch(CROWD).expect(201).text("token"));
        session.publish();

        JsonNode billboard = session.get("/billboard?signal=false").expect(200).json();
        List<JsonNode> lines =
                batch.get("/suggestions?details=true").expect(200).lines();

        assertThat(billboard.get("mechanism").asString()).isEqualTo("tatonnement");
        assertThat(billboard.get("tolls").propertyNames()).containsExactly("hall");
        assertThat(billboard.at("/tolls/hall").doubleValue()).isCloseTo(6, within(0.5));
        assertThat(billboard.at("/certificate/mostPlayers/share").doubleValue()).isEqualTo(0.9);
        assertThat(session.as(keen).get("/suggestion").body())
                .isEqualTo("{\"seat\":0,\"action\":\"in\",\"regretBound\":0.0}");
        assertThat(session.as(silent)
                        .get("/suggestion")
                        .json()
                        .get("regretBound")
                        .isNull())
                .isTrue();
        assertThat(lines.get(0).get("regretBound").doubleValue())
                .isBetween(0.0, billboard.at("/certificate/regretBound").doubleValue());
        assertThat(lines.get(2900).get("regretBound").isNull()).isTrue();
        assertThat(batch.get("/suggestions").lines().get(0).propertyNames()).containsExactly("ref", "seat", "action");
        assertThat(batch.get("/suggestions").header("ETag"))
                .isNotEqualTo(batch.get("/suggestions?details").header("ETag"));
        SessionClient csv = batch.via(batch.api().with("Accept", "text/csv"));
        assertThat(csv.get("/suggestions").body()).startsWith("ref,seat,action\r\n");
        assertThat(csv.get("/suggestions?details=true").body())
                .containsPattern("^ref,seat,action,regretBound\r\n\"?'=a\"?,2,(in|out),[0-9.]+\r\n")
                .endsWith("b,2902,,\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-70", "\"70\"", "true", "[70]"})
    void aCapacityThatIsNotAPositiveNumberIsRefusedWithTheRemedy(String capacity) {
        String network =
                "{\"seats\": 9, \"game\": {\"kind\": \"network\", \"links\": [{\"name\": \"l\", \"from\": \"a\", \"to\": \"b\", \"cost\": 1, \"capacity\": %s}]}}";

        for (String body : List.of(HALL.formatted("", VALUES, capacity), network.formatted(capacity))) {
            assertThat(api.post("/api/v1/sessions", body)
                            .expect(400, "invalid-field")
                            .text("detail"))
                    .contains("[0].capacity must be a number above 0", "Leave it out");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"presl", "npresl", "psummnash", "summnash", "pselect"})
    void aMechanismThatCannotKeepACapacityNamesThoseThatCan(String mechanism) {
        Reply refusal = api.post(
                        "/api/v1/sessions", HALL.formatted("\"mechanism\": \"" + mechanism + "\",", VALUES, 1000))
                .expect(422);

        assertThat(refusal.text("detail")).contains("cannot keep a capacity", "Use tatonnement or bestresponse");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"mechanism\": \"tatonnement\","})
    void aPrivateCapacityNeedsLimitsOnValues(String mechanism) {
        assertThat(api.post("/api/v1/sessions", HALL.formatted(mechanism, "", 1000))
                        .expect(422)
                        .text("detail"))
                .contains("game.limits.value");
    }

    @Test
    void anyoneWithTheIdIsAdvisedOnceItIsPublishedAndNothingChanges() {
        SessionClient session = api.create(HALL.formatted("\"enrolment\": \"invited\",", VALUES, 1000));
        session.as(session.invitation(2901)).batch(CROWD).expect(201);
        session.post("/advice", KEEN).expect(409, "not-published");
        session.publish();
        String before =
                session.organiser().get("").body() + session.get("/billboard").body();

        Reply advice = session.post("/advice", KEEN).expect(200);

        assertThat(advice.body()).isEqualTo("{\"action\":\"in\"}");
        assertThat(advice.header("Cache-Control")).contains("no-store");
        assertThat(session.post("/advice", "{\"type\": {}}").text("action")).isEqualTo("out");
        assertThat(session.organiser().get("").body()
                        + session.get("/billboard").body())
                .isEqualTo(before);
        assertThat(session.post("/advice", "{\"type\": {\"values\": {\"in\": 987654}}}")
                        .expect(400)
                        .body())
                .doesNotContain("987654");
        assertThat(session.post("/advice", "{}").expect(400).text("detail")).contains("type is required");
        session.post("/advice", "{\"optOut\": true}").expect(400);
        session.delete();
        session.post("/advice", KEEN).expect(404);
    }

    @Test
    void thereIsNoAdviceBeforePublishAt() {
        SessionClient session =
                api.create(HALL.formatted("\"publishAt\": \"" + Instant.now().plusSeconds(3600) + "\",", VALUES, 1000));
        session.close();

        session.get("?wait=1");

        session.post("/advice", KEEN).expect(409, "not-published");
    }

    @Test
    void aMechanismWithNoSignalGivesNoAdviceButExactBounds() {
        SessionClient session = api.create(HALL.formatted("\"mechanism\": \"bestresponse\",", "", 1000));
        String batch = session.batch(CROWD).expect(201).text("token");
        session.publish();

        assertThat(session.post("/advice", KEEN).expect(422).text("detail")).contains("no signal");
        assertThat(session.get("/billboard").json().at("/aggregator/hall").doubleValue())
                .isEqualTo(1000);
        assertThat(session.as(batch).get("/suggestions?details=true").lines().subList(0, 2900))
                .allMatch(line -> line.get("regretBound").doubleValue() == 0);
    }
}
