package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.OPT_OUT;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.weakmediator.game.json.Json;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes a fixture for {@link StoredFixtureTest}: every row of a database with a session in each state, and what their
 * people hold. Run it for each release that changes a stored format, and never change an older fixture.
 */
public final class FixtureWriter {
    static final String BYTES = "base64";
    static final String DETAILS = "/suggestions?details=true";
    static final String BATCH = """
            {"ref": "é", "count": 2, "type": {"values": {"wait": 5000}, "effects": {"go": {"x": {"kind": "points", "points": [[0, 0], [1, -3]]}}}}}
            {"optOut": true}
            {"ref": "b", "type": {"allowed": ["go", "stay"], "values": {"stay": 5000}, "influence": {"go": {"x": 0.5}}}}
            """;
    static final String REPORT = "{\"type\":{\"values\":{\"go\":5000}}}";

    private static final String SESSION = """
            {"seats": 20, "keepFor": "P99Y", "game": {"kind": "aggregative", "dimensions": ["x"],
              "actions": [{"name": "go", "influence": {"x": 1}}, {"name": "stay"}, {"name": "wait"}],
              "effects": {"go": {"x": -2}}, "limits": {"slope": 4, "influence": [0, 1]}}}""";

    /** Sessions that are stored only as published, by name: each one's body and its batch. */
    private static final Map<String, List<String>> RESULTS = new TreeMap<>(
            Map.of(
                    "capacity",
                            List.of("""
        {"seats": 300, "keepFor": "P99Y", "privacy": {"epsilon": 10}, "game": {"kind": "congestion", "limits": {"value": [0, 9]},
         "resources": [{"name": "hall", "cost": 0.01, "capacity": 100}], "actions": [{"name": "in", "uses": {"hall": 1}}, {"name": "out"}]}}""", "{\"count\": 250, \"type\": {\"values\": {\"in\": 5}}}\n{\"optOut\": true}"),
                    "network",
                            List.of(
                                    """
        {"seats": 300, "keepFor": "P99Y", "privacy": {"epsilon": 10}, "game": {"kind": "network", "links": [
         {"name": "bridge", "from": "a", "to": "b", "cost": 0.01, "capacity": 100}, {"name": "ring", "from": "a", "to": "b", "cost": 0.01, "fixed": 5}]}}""",
                                    "{\"count\": 250, \"type\": {\"origin\": \"a\", \"destination\": \"b\"}}\n{\"optOut\": true}")));

    private FixtureWriter() {}

    /** @param args the file to write */
    public static void main(String[] args) throws IOException {
        TestDatabase database = TestDatabase.create(TestDatabase.Vendor.SQLITE);
        ObjectNode fixture = Json.MAPPER.createObjectNode();
        ObjectNode sessions = fixture.putObject("sessions");
        try (TestServer server = TestServer.start(database.settings())) {
            fill(server, sessions.putObject("open"));
            SessionClient published = fill(server, sessions.putObject("published"));
            published.publish();
            sessions.withObjectProperty("published")
                    .put("billboard", published.get("/billboard").body());
            sessions.withObjectProperty("published")
                    .put(
                            "details",
                            published
                                    .as(sessions.at("/published/batch").asString())
                                    .get(DETAILS)
                                    .body());
            RESULTS.forEach((name, parts) -> publish(
                    server,
                    parts.get(0),
                    parts.get(1),
                    fixture.withObjectProperty("results").putObject(name)));
        }
        try (TestServer server = TestServer.start(database.settings("--mediator.limits.solver-time=0s"))) {
            SessionClient failed = fill(server, sessions.putObject("failed"));
            failed.close();
            assertThat(failed.get("?wait=60").text("status")).isEqualTo("failed");
        }
        try (TestServer server = TestServer.start(database.settings("--mediator.worker.threads=0"))) {
            fill(server, sessions.putObject("solving")).close();
        }
        fixture.put("schema", database.number("SELECT MAX(CAST(version AS INTEGER)) FROM flyway_schema_history"));
        for (String table : database.tables()) {
            ArrayNode rows = fixture.withObjectProperty("tables").putArray(table);
            for (Map<String, Object> row : database.rows("SELECT * FROM " + table)) {
                row.replaceAll((column, value) -> value instanceof byte[] bytes
                        ? Map.of(BYTES, Base64.getEncoder().encodeToString(bytes))
                        : value);
                rows.addPOJO(row);
            }
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(Path.of(args[0])))) {
            Json.MAPPER.writeValue(out, fixture);
        }
    }

    private static SessionClient fill(TestServer server, ObjectNode held) {
        SessionClient session = server.api().create(SESSION);
        UUID key = UUID.randomUUID();
        held.put("id", session.id()).put("organiser", session.organiserToken()).put("idempotencyKey", key.toString());
        held.put("player", session.withKey(key).join(REPORT))
                .put("optedOut", session.join(OPT_OUT))
                .put("silent", session.join("{}"));
        String batch = session.batch(BATCH).expect(201).text("token");
        session.as(batch)
                .post("/reports", "{\"seat\": 4, " + REPORT.substring(1))
                .expect(200);
        held.put("batch", batch)
                .put("invitation", session.invitation(1))
                .set("shown", session.get("").json());
        return session;
    }

    private static void publish(TestServer server, String body, String lines, ObjectNode held) {
        SessionClient session = server.api().create(body);
        String batch = session.batch(lines).expect(201).text("token");
        session.publish();
        held.put("id", session.id())
                .put("batch", batch)
                .put(
                        "report",
                        "{\"type\":"
                                + Json.parse(lines.lines().findFirst().orElseThrow())
                                        .get("type") + "}");
        held.put("billboard", session.get("/billboard").body())
                .put("details", session.as(batch).get(DETAILS).body());
    }
}
