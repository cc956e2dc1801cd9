package org.weakmediator.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.only;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.weakmediator.support.Api;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.Gzip;
import org.weakmediator.support.RawHttp;
import org.weakmediator.support.ServerProcess;
import org.weakmediator.support.SessionClient;

/** The default limits on size, each at and past its edge, in a 512 MB heap. */
class DefaultLimitsIT {
    private static final String PLANS = "/api/v1/plans";
    private static final String NDJSON = "application/x-ndjson";

    private static ServerProcess server;

    private final Api api = server.api();

    @BeforeAll
    static void start() throws IOException {
        server = ServerProcess.fromCopyOfJar(List.of(ServerProcess.THRIFTY, "-Xmx512m", "-XX:+ExitOnOutOfMemoryError"));
    }

    @AfterEach
    void theServerIsStillWell() {
        api.get("/actuator/health").expect(200);
        assertThat(server.log()).doesNotContain("ERROR");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void sessionSize() {
        api.post(PLANS, padded(commute(10), 32 << 20)).expect(200);
        api.post(PLANS, padded(commute(10), (32 << 20) + 1)).expect(413, "too-large");
        api.send("POST", PLANS, "application/json", Gzip.of(padded(commute(10), 33 << 20)))
                .expect(413, "too-large");
    }

    @Test
    void bodiesThatSwellAsTreesAreRefusedEvenWhenTheyComeTogether() {
        List<String> bodies = List.of(
                "[" + "{},".repeat(10_000_000) + "{}]",
                "[" + "{\"a\":{}},".repeat(600_000) + "{}]",
                "{" + join(1_500_000, i -> "\"key" + i + "\":\"value\"") + "}",
                "[" + "\"abcdefg\",".repeat(3_000_000) + "0]");
        assertThat(Concurrently.each(
                        bodies.size(), i -> api.post(PLANS, bodies.get(i)).status()))
                .isSubsetOf(400, 413, 429);
    }

    @Test
    void reportSize() {
        SessionClient session = api.create(commute(1000));
        session.post("/players", padded(only("car"), 256 << 10)).expect(201);
        session.post("/players", padded(only("car"), (256 << 10) + 1)).expect(413, "too-large");
        String swelling = "[" + "{},".repeat(87_000) + "{}]";
        assertThat(Concurrently.each(
                        100, i -> session.post("/players", swelling).status()))
                .isSubsetOf(400, 429);
    }

    @Test
    void batchSizeAndLineLength() throws IOException {
        SessionClient session = api.create("""
                {"seats": 100, "game": {"kind": "anonymous", "actions": ["a", "b"], "limits": {"slope": 1}}}""");
        String head = "POST " + session.path()
                + "/batches HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/csv\r\nExpect: 100-continue\r\n";
        assertThat(RawHttp.exchange(server.port(), head + "Content-Length: " + ((2L << 30) + 1) + "\r\n\r\n"))
                .startsWith("HTTP/1.1 413");

        for (int bytes : new int[] {200_000, 1_000_000, 7_000_000, 60_000_000}) {
            byte[] line = Gzip.of("{\"type\": {\"effects\": {\"a\": [" + "{},".repeat(bytes / 3) + "{}]}}}");
            assertThat(Concurrently.each(24, i -> session.batch(NDJSON, line).status()))
                    .isSubsetOf(400, 413, 429);
        }
        assertThat(session.batch("text/csv", Gzip.of("ref\n" + "x".repeat(60_000_000)))
                        .status())
                .isIn(400, 413);
        assertThat(session.seatsTaken()).isZero();
    }

    @Test
    void nesting() {
        api.post(PLANS, "[".repeat(16) + "]".repeat(16)).expect(400, "invalid-field");
        for (int depth : new int[] {17, 1_000_000}) {
            assertThat(api.post(PLANS, "[".repeat(depth) + "]".repeat(depth))
                            .expect(400, "malformed-json")
                            .text("detail"))
                    .contains("nested");
        }
    }

    @Test
    void seatsAndSolverMemory() {
        assertOver(commute(20_000_001), "limits.seats");
        String detail = assertOver(commute(10_000_000), "limits.solver-memory");
        int most = Integer.parseInt(detail.replaceAll("\\D", ""));
        assertOver(commute(most + 1), "limits.solver-memory");

        SessionClient session = api.create(commute(most));
        String player = session.join(only("bike"));
        String rows = IntStream.range(1, most)
                .mapToObj(i -> i % 9973 + "," + i % 997 + "\n")
                .collect(Collectors.joining("", "values.car,values.train\n", ""));
        session.batch("text/csv", rows.getBytes(StandardCharsets.UTF_8)).expect(201);
        session.publish();
        assertThat(session.suggestion(player)).isEqualTo("bike");
        session.delete();
    }

    @Test
    void aTypeLargerThanItsSeatsShareOfMemory() {
        SessionClient session = api.create(network(2_000_000, "presl", 1, 100));
        String report = "{\"type\": {\"values\": {\"a0\": 1}}}";
        session.post("/players", report).expect(413, "too-large");
        assertThat(session.batch(only("a0") + "\n" + report)
                        .expect(413, "too-large")
                        .text("detail"))
                .startsWith("Line 2: ");
        session.post("/players", "{\"type\": {\"values\": {\"a0\": 1}, \"allowed\": [\"a0\", \"a1\"]}}")
                .expect(201);
    }

    @Test
    void aShortReportThatOpensManyActionsPaysForTheSolversTables() {
        String body = network(2_000_000, "presl", 1, 100);
        assertThat(api.post(PLANS, body).expect(200).json().get("warnings").toString())
                .contains("allows every action");
        SessionClient session = api.create(body);
        session.post("/players", "{\"type\": {}}").expect(413, "too-large");
        session.batch("{\"type\": {}, \"count\": 1000}").expect(201);
    }

    @Test
    void actionsResourcesAndCurvePoints() {
        SessionClient city = api.create(network(1000, "tatonnement", 2000, 100_000));
        String player = city.join(only("a99999"));
        city.publish();
        assertThat(city.suggestion(player)).isEqualTo("a99999");

        api.post(PLANS, network(10, "presl", 1, 200_000)).expect(200);
        assertOver(network(10, "presl", 1, 200_001), "limits.actions");
        api.post(PLANS, network(10, "tatonnement", 5000, 5000)).expect(200);
        assertOver(network(10, "tatonnement", 5001, 1), "limits.resources");
        IntFunction<String> curved = points -> commute(10)
                .replace(
                        "4.0",
                        "{\"kind\": \"points\", \"points\": [" + join(points, i -> "[" + i + "," + i + "]") + "]}");
        api.post(PLANS, curved.apply(1000)).expect(200);
        assertOver(curved.apply(1001), "limits.curve-points");
    }

    @Test
    void invitations() {
        SessionClient organiser = api.create(commute(1)).organiser();
        organiser.post("/invitations", "{\"count\": 10001}").expect(422, "over-limit");
        assertThat(organiser
                        .post("/invitations", "{\"count\": 10000}")
                        .expect(201)
                        .json()
                        .get("codes"))
                .hasSize(10_000);
        organiser.post("/invitations", "{\"count\": 3}").expect(422, "over-limit");
    }

    private String assertOver(String body, String setting) {
        String detail =
                api.post("/api/v1/sessions", body).expect(422, "over-limit").text("detail");
        assertThat(detail).contains(setting);
        return detail;
    }

    private static String network(int seats, String mechanism, int resources, int actions) {
        IntFunction<String> uses =
                action -> join(Math.min(resources, 8), step -> "\"r" + (action + 7 * step) % resources + "\":1");
        return "{\"seats\":%d,\"mechanism\":\"%s\",\"game\":{\"kind\":\"congestion\",\"resources\":[%s],\"actions\":[%s]}}"
                .formatted(
                        seats,
                        mechanism,
                        join(resources, i -> "{\"name\":\"r" + i + "\",\"cost\":0.001}"),
                        join(actions, i -> "{\"name\":\"a" + i + "\",\"uses\":{" + uses.apply(i) + "}}"));
    }

    private static String join(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }

    private static String padded(String json, int bytes) {
        return json + " ".repeat(bytes - json.length());
    }
}
