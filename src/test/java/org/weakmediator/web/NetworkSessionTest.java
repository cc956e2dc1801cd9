package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.weakmediator.session.definition.AdmissionControl;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.Limits;
import org.weakmediator.support.Api;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import org.weakmediator.trial.RoadReferee;
import org.weakmediator.trial.Roads;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A road network through the service's routes. */
class NetworkSessionTest {
    private static final String TRIP = "{\"type\": {\"origin\": \"s\", \"destination\": \"t\"}}";

    private final Api api = TestServer.shared().api();

    @ParameterizedTest
    @ValueSource(strings = {"tatonnement", "bestresponse"})
    void aDriverGetsHerRouteWithEachLinksCostAndABatchGetsItsOwn(String mechanism) {
        Trial trial = Roads.braess(40_000).using(mechanism).with("seats", "40001");
        SessionClient session = api.create(trial.session().toString());
        String driver = session.join(TRIP);
        String batch = session.batch(
                        "text/csv",
                        "Origin;Destination;Count\r\nS;T;19999\r\ns; t ;20000\r\n".getBytes(StandardCharsets.UTF_8))
                .expect(201)
                .text("token");
        String abstainer = session.join(Samples.OPT_OUT);

        session.publish();

        JsonNode own = session.as(driver).get("/suggestion").expect(200).json();
        List<JsonNode> lines = session.suggestions(batch);
        RoadReferee.Verdict verdict = new RoadReferee(trial)
                .judge(seat ->
                        (seat == 0 ? own : lines.get(seat - 1)).get("action").asString());
        assertThat(verdict.maxRegret()).isLessThan(0.5);
        assertThat(own.get("route").findValuesAsString("link"))
                .containsExactly(own.get("action").asString().split("\\|"));
        assertThat(own.at("/route/0/from").asString()).isEqualTo("s");
        assertThat(own.get("route")
                        .valueStream()
                        .mapToDouble(step -> step.get("cost").asDouble())
                        .sum())
                .isCloseTo(80, within(1.0));
        assertThat(session.suggestion(abstainer)).isNull();
        assertThat(session.as(abstainer).get("/suggestion").json().has("route")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'origin': 't', 'destination': 's'} | type.destination has no route",
                "{'origin': 's', 'destination': 's'} | type.destination must not be the origin",
                "{'origin': 'a', 'destination': 't'} | type.origin is not a zone",
                "{'origin': 1, 'destination': 't'} | type.origin must be a string",
                "{'origin': 's'} | type.destination is required",
                "{'origin': 's', 'destination': 't', 'weight': 2} | limits.weight",
                "{'origin': 's', 'destination': 't', 'allowed': ['sa']} | type.allowed"
            })
    void aTripThatCannotBeMadeIsRefusedWithItsCause(String type, String cause) {
        SessionClient session = api.create(Roads.braess(10).session().toString());

        assertThat(session.post("/players", Trial.json("{'type': %s}", type).toString())
                        .expect(400)
                        .text("detail"))
                .contains(cause);
        assertThat(session.seatsTaken()).isZero();
        session.delete();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "/game/links/0 | {'cost': -1} | game.links[0].cost must never fall",
                "/game/links/0 | {'cost': {'kind': 'linear', 'intercept': -1, 'slope': 1}} | must never be negative",
                "/game/links/0 | {'cost': {'kind': 'points', 'points': [[0, 0], [1e-300, 1e10]]}} | too steep",
                "/game/links/0 | {'fixed': -1} | game.links[0].fixed",
                "/game/links/1 | {'name': 'sa'} | game.links[1].name",
                "/game | {'zones': ['s', 'nowhere']} | game.zones[1] is not an end of any link",
                "/game | {'zones': ['t']} | game.zones must allow a trip",
                "/game | {'nodes': [{'name': 's', 'x': 1}]} | game.nodes[0].y"
            })
    void aNetworkThatIsWrongIsRefusedWithItsCause(String where, String change, String cause) {
        ObjectNode body = Roads.braess(10).session();
        ((ObjectNode) body.at(where)).setAll((ObjectNode) Trial.json(change));

        assertThat(api.post("/api/v1/sessions", body.toString()).expect(400).text("detail"))
                .contains(cause);
    }

    @Test
    void aSpreadsheetOfTripsIsTakenWithNoWarningAndItsTotalIsNot() {
        SessionClient session = api.create(Roads.braess(1000).session().toString());
        String rows = "ref,origin,destination,count\nAnn,s,t,100\nBo,s,t,150\nCy,s,t,250\n";

        assertThat(session.batch("text/csv", (rows + "Total,,,500\n").getBytes(StandardCharsets.UTF_8))
                        .expect(400)
                        .text("detail"))
                .contains("totals");
        assertThat(session.batch("text/csv", (rows + "Di,s,t,500\n").getBytes(StandardCharsets.UTF_8))
                        .expect(201)
                        .json()
                        .path("warnings"))
                .isEmpty();
        session.delete();
    }

    @ParameterizedTest
    @CsvSource({"links, 5", "nodes, 4", "zones, 2", "zone-links, 10", "signal-prices, 500"})
    void eachLimitOnANetworkIsCheckedAtCreation(String setting, int size) {
        assertThat(admission(setting, size)
                        .admit(Roads.braess(10).session(), Instant.EPOCH)
                        .maxReportBytes())
                .isPositive();
        assertThatThrownBy(() ->
                        admission(setting, size - 1).admit(Roads.braess(10).session(), Instant.EPOCH))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("mediator.limits." + setting + ".");
    }

    private static AdmissionControl admission(String setting, int most) {
        Limits limits = new Binder(new MapConfigurationPropertySource(Map.of("limits." + setting, most)))
                .bindOrCreate("limits", Limits.class);
        return new AdmissionControl(limits, TestServer.shared().bean(HeapBudget.class), 10);
    }
}
