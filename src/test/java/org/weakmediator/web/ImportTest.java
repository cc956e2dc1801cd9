package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.cli.Run;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.SolverMemory;
import org.weakmediator.support.Api;
import org.weakmediator.support.Gzip;
import org.weakmediator.support.Reply;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ImportTest {
    private static final String IMPORTS = "/api/v1/imports";
    private static final String NET = "<NUMBER OF ZONES> 2\n1 2 10 5 1 1 1 0 3\n1 2 10 5 2 0 0 0 0\n";
    private static final String TRIPS = "Origin 1\n1 : 4; 2 : 30;\n";
    private static final String LINKS =
            "from_node_id,to_node_id,length,free_speed,directed\n1,2,5,50,false\n2,3,1,30,false\n";

    private final Api api = TestServer.shared().api();

    @TempDir
    Path folder;

    /** A body with these files: a name, then its text or bytes, and so on. */
    private static ObjectNode files(Object... namesAndContents) {
        ObjectNode body = Json.MAPPER.createObjectNode();
        for (int i = 0; i < namesAndContents.length; i += 2) {
            byte[] content = namesAndContents[i + 1] instanceof String text
                    ? text.getBytes(StandardCharsets.UTF_8)
                    : (byte[]) namesAndContents[i + 1];
            body.withArray("/files")
                    .addObject()
                    .put("name", (String) namesAndContents[i])
                    .put("content", Base64.getMimeEncoder().encodeToString(content));
        }
        return body;
    }

    private static String chain(int links) {
        return IntStream.rangeClosed(1, links)
                .mapToObj(i -> i + " " + (i + 1) + " 10 5 1 1 1\n")
                .collect(Collectors.joining());
    }

    private Reply post(JsonNode body) {
        return api.post(IMPORTS, body.toString());
    }

    @Test
    void itGivesWhatTheCommandWritesAndATrialTakesThat() throws IOException {
        Files.writeString(folder.resolve("two_net.tntp"), NET);
        Files.writeString(folder.resolve("two_trips.tntp"), TRIPS);
        Path out = folder.resolve("out");
        Run printed = Run.of(
                "import",
                folder,
                "--out=" + out,
                "--json",
                "--distance-cost=0.04",
                "--toll-cost=2",
                "--time-unit=h",
                "--seats=40");
        ObjectNode expected = (ObjectNode) Json.parse(printed.out().replace("--time-unit", "'timeUnit'"));
        expected.put("players", Files.readString(out.resolve("players.ndjson")))
                .set("session", Json.parse(Files.readString(out.resolve("session.json"))))
                .remove("inputs");

        JsonNode reply = post(files("two_trips.tntp.gz", Gzip.of(TRIPS), "two_net.tntp", NET)
                        .put("distanceCost", 0.04)
                        .put("tollCost", 2)
                        .put("timeUnit", "h")
                        .put("seats", 40)
                        .putNull("zones"))
                .expect(200)
                .json();

        assertThat(reply).isEqualTo(expected);
        assertThat(api.post(
                                TrialTest.TRIALS,
                                ((ObjectNode) reply)
                                        .retain("session", "players")
                                        .toString())
                        .expect(200)
                        .number("seatsTaken"))
                .isEqualTo(30);
    }

    @Test
    void gmnsIsReadInItsUnitsAndCharset() {
        String nodes = "node_id,name,zone_id\n1,東京,1\n2,,\n3,大阪,3\n";
        JsonNode reply = post(files(
                                "link.csv",
                                LINKS,
                                "node.csv",
                                nodes.getBytes(Charset.forName("Shift_JIS")),
                                "demand.csv",
                                "o_zone_id,d_zone_id,volume\n" + "1,3,2\n".repeat(5000))
                        .put("charset", "Shift_JIS")
                        .put("lengthUnit", "km")
                        .put("speedUnit", "km/h"))
                .expect(200)
                .json();

        assertThat(reply.get("format").asString()).isEqualTo("GMNS");
        assertThat(reply.at("/session/game/links/0/cost/free").doubleValue()).isEqualTo(6);
        assertThat(reply.get("players").asString().lines())
                .hasSize(5000)
                .endsWith("{\"ref\":\"p4999\",\"count\":2,\"type\":{\"origin\":\"東京\",\"destination\":\"大阪\"}}");
        assertThat(reply.toString()).doesNotContain("--");
    }

    @Test
    void withNoDemandThereAreNoPlayersAndTheNotesNameFields() {
        ObjectNode body = files("link.csv", LINKS, "node.csv", "node_id\n1\n2\n3\n");
        Reply reply = post(body).expect(200);

        assertThat(reply.json().get("players").isNull()).isTrue();
        assertThat(reply.body())
                .contains("'zones' chooses fewer", "'seats' sets the number.")
                .doesNotContain("--");
        assertThat(post(body.put("zones", 2)).expect(200).number("zones")).isEqualTo(2);
    }

    @Test
    void aNameIsOnlyALabel() throws IOException {
        Path real = Files.writeString(folder.resolve("two_net.tntp"), chain(7));
        Files.writeString(folder.resolve("two_trips.tntp"), TRIPS);

        Reply reply = post(files(real.toString(), NET, "..\\..\\notes.csv", "")).expect(200);

        assertThat(reply.number("links")).isEqualTo(2);
        assertThat(reply.number("trips")).isZero();
        assertThat(real).hasContent(chain(7));
        assertThat(post(files(real.toString(), "1 2 x")).expect(400).body()).doesNotContain(folder.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"files": null}                                            | files
            {"files": []}                                              | files
            {"files": ["a"]}                                           | files[0]
            {"files": [{"content": ""}]}                               | files[0].name
            {"files": [{"name": "a/", "content": ""}]}                 | files[0].name
            {"files": [{"name": "a"}]}                                 | files[0].content
            {"files": [{"name": "a", "content": "data:;base64,AA=="}]} | files[0].content
            {"files": [{"name": "a", "content": "", "size": 0}]}       | files[0].size
            {"files": [{"name": "a", "content": ""}, {"name": "b/a"}]} | files[1].name
            {"files": [{"name": "city.zip", "content": ""}]}           | files
            {"files": [{"name": "link.csv", "content": ""}]}           | files
            {"files": [{"name": "a_net.tntp", "content": ""}]}         | files[0]
            {"lengthUnit": "furlong"}                                  | lengthUnit
            {"speedUnit": 1}                                           | speedUnit
            {"timeUnit": "day"}                                        | timeUnit
            {"distanceCost": -1}                                       | distanceCost
            {"tollCost": "1"}                                          | tollCost
            {"charset": "no such"}                                     | charset
            {"zones": 1}                                               | zones
            {"zones": 2}                                               | zones
            {"seats": 29}                                              | seats
            {"seats": 2147483647}                                      | seats
            {"demand": "trips.tntp"}                                   | demand""")
    void aFaultIsRefusedByItsFieldAndNeverByAFlag(String fields, String field) {
        Reply refusal =
                post(files("two_net.tntp", NET, "two_trips.tntp", TRIPS).setAll((ObjectNode) Json.parse(fields)));

        assertThat(refusal.expect(400, "invalid-field").text("field")).isEqualTo(field);
        assertThat(refusal.text("detail")).doesNotContain("--");
    }

    @Test
    void aFaultInAFileNamesItAndTheLine() {
        assertThat(post(files("z_trips.tntp", "Origin 1\n9 : 4;", "a_net.tntp", NET))
                        .expect(400)
                        .text("detail"))
                .isEqualTo("files[0] (z_trips.tntp): line 2: the network has no zone or node 9.");
        assertThat(post(files("a_net.tntp", Arrays.copyOf(Gzip.of(NET), 20)))
                        .expect(400)
                        .text("detail"))
                .contains("a_net.tntp", "cut short");
        assertThat(post(files("a_net.tntp", NET, "a_trips.tntp", TRIPS, "b_trips.tntp", TRIPS))
                        .expect(400)
                        .text("detail"))
                .endsWith("a_trips.tntp and b_trips.tntp; send only one.");
        assertThat(post(files("a_net.tntp", "<NUMBER OF ZONES> 2\n1 3 10 5 1 1 1\n2 3 10 5 1 1 1\n"))
                        .expect(400)
                        .text("detail"))
                .contains("invalid session");
    }

    @Test
    @Timeout(20)
    void aVeryLongFieldIsRefusedAtOnce() {
        post(files("a_net.tntp", "1".repeat(900_000) + "x")).expect(400);
        post(files("a_net.tntp", "<a>" + "b".repeat(900_000) + "~\u2028c")).expect(400);
    }

    @Test
    void itIsForTheOperatorAndKeepsToTheServersLimits() {
        String key = "the-operators-own-key";
        try (TestServer server = TestServer.start(
                "--mediator.api-key=" + key,
                "--mediator.limits.import-size=1MB",
                "--mediator.limits.solver-memory=24MB",
                "--mediator.limits.links=20",
                "--mediator.limits.zones=5")) {
            Api operator = server.api().as(key);
            server.api().post(IMPORTS, files("a_net.tntp", NET).toString()).expect(401, "unauthenticated");

            String padding = "\n".repeat(600_000);
            operator.post(IMPORTS, files("a_net.tntp", Gzip.of(NET + padding)).toString())
                    .expect(200);
            assertThat(refusal(
                            operator,
                            files("a_net.tntp", Gzip.of(NET + padding), "a_trips.tntp", Gzip.of(TRIPS + padding)),
                            413))
                    .contains("mediator.limits.import-size");
            assertThat(refusal(
                            operator,
                            files("a_net.tntp", NET, "a_trips.tntp", Gzip.of(TRIPS + "2:1;\n".repeat(150_000))),
                            422))
                    .contains("mediator.limits.solver-memory");
            assertThat(refusal(operator, files("a_net.tntp", chain(21)), 422)).contains("mediator.limits.links");
            assertThat(refusal(operator, files("a_net.tntp", chain(10)), 422))
                    .contains("mediator.limits.zones", "'zones'");

            SolverMemory memory = server.bean(HeapBudget.class).solver();
            memory.reserve(memory.total()).close();
        }
    }

    private static String refusal(Api operator, JsonNode body, int status) {
        return operator.post(IMPORTS, body.toString()).expect(status).text("detail");
    }
}
