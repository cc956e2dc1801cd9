package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.game.json.Json;
import org.weakmediator.store.database.Dialect;
import org.weakmediator.store.database.Postgres;
import org.weakmediator.store.database.Sqlite;
import org.weakmediator.support.Api;
import org.weakmediator.support.Reply;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;

/** What any release stored opens, whole, in this one. Each fixture is loaded at its own schema version. */
class StoredFixtureTest {
    static Stream<Arguments> fixtures() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/stored"))) {
            return files.toList().stream()
                    .flatMap(file -> Stream.of(TestDatabase.Vendor.values()).map(vendor -> Arguments.of(file, vendor)));
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void aStoredSessionOfEachStateOpens(Path file, TestDatabase.Vendor vendor) throws IOException, SQLException {
        JsonNode fixture = Json.MAPPER.readTree(new GZIPInputStream(Files.newInputStream(file)));
        TestDatabase database = TestDatabase.create(vendor);
        restore(fixture, database);

        try (TestServer server = TestServer.start(database.settings())) {
            assertThat(fixture.get("sessions").propertyNames())
                    .containsExactlyInAnyOrder("open", "solving", "published", "failed");
            fixture.get("sessions").forEachEntry((state, held) -> check(server.api(), state, held));
            fixture.path("results").forEach(held -> checkResult(server.api(), held));
        }
    }

    private static void check(Api api, String state, JsonNode held) {
        SessionClient session = new SessionClient(
                api, held.get("id").asString(), held.get("organiser").asString());
        String player = held.get("player").asString();
        JsonNode shown = session.get("").expect(200).json();
        held.get("shown")
                .forEachEntry((field, value) -> assertThat(field.equals("status") || value.equals(shown.get(field)))
                        .as(field)
                        .isTrue());
        assertThat(session.seatsTaken()).isEqualTo(7);
        assertThat(session.withKey(held.get("idempotencyKey").asString()).join(FixtureWriter.REPORT))
                .isEqualTo(player);
        if (state.equals("failed")) {
            session.as(player).get("/suggestion").expect(409, "session-failed");
            return;
        }
        if (state.equals("open")) {
            assertThat(session.as(player).get("/report").json().get("type"))
                    .isEqualTo(Json.parse(FixtureWriter.REPORT).get("type"));
            SessionClient invited = session.as(held.get("invitation").asString());
            invited.join("{}");
            invited.post("/players", "{}").expect(409, "invitation-used");
            session.close();
        }
        session.awaitPublished();
        if (state.equals("published")) {
            assertThat(session.get("/billboard").body())
                    .isEqualTo(held.get("billboard").asString());
        }
        assertThat(session.suggestion(player)).isEqualTo("go");
        assertThat(session.suggestion(held.get("optedOut").asString())).isNull();
        assertThat(session.suggestion(held.get("silent").asString())).isNull();
        assertThat(session.suggestions(held.get("batch").asString()))
                .extracting(line -> line.get("ref").stringValue("-") + " " + line.get("seat") + " "
                        + line.get("action").stringValue("-"))
                .containsExactly("é 3 wait", "é 4 go", "- 5 -", "b 6 stay");
        checkBounds(session, held, state.equals("published") && !held.has("details"));
        assertThat(session.post("/advice", FixtureWriter.REPORT).expect(200).text("action"))
                .isEqualTo("go");
    }

    /** A result that was stored without own bounds has null ones, beside the sessions that are solved now. */
    private static void checkBounds(SessionClient session, JsonNode held, boolean storedWithout) {
        Reply details = session.as(held.get("batch").asString())
                .get(FixtureWriter.DETAILS)
                .expect(200);
        JsonNode own =
                session.as(held.get("player").asString()).get("/suggestion").json();
        assertThat(List.of(own, details.lines().get(0)))
                .allSatisfy(line ->
                        assertThat(line.get("regretBound").toString()).isEqualTo(storedWithout ? "null" : "0.0"));
        assertThat(details.body()).isEqualTo(held.path("details").asString(details.body()));
    }

    private static void checkResult(Api api, JsonNode held) {
        SessionClient session = new SessionClient(api, held.get("id").asString(), null);
        assertThat(session.get("/billboard").body())
                .isEqualTo(held.get("billboard").asString());
        assertThat(session.as(held.get("batch").asString())
                        .get(FixtureWriter.DETAILS)
                        .body())
                .isEqualTo(held.get("details").asString());
        assertThat(held.get("details").asString())
                .contains(session.post("/advice", held.get("report").asString())
                        .expect(200)
                        .text("action"));
    }

    private static void restore(JsonNode fixture, TestDatabase database) throws SQLException {
        boolean sqlite = database.folder() != null;
        try (Dialect dialect = sqlite
                ? Sqlite.at(database.url())
                : new Postgres(() -> Postgres.defaults(database.url(), database.user(), database.password()))) {
            var flyway = Flyway.configure().dataSource(dialect.migrations());
            dialect.configure(flyway);
            flyway.target(fixture.get("schema").asString()).load().migrate();
        }
        try (Connection connection = database.connect()) {
            for (Map.Entry<String, JsonNode> table : fixture.get("tables").properties()) {
                for (JsonNode row : table.getValue()) {
                    insert(connection, table.getKey(), row, sqlite);
                }
            }
        }
    }

    private static void insert(Connection connection, String table, JsonNode row, boolean sqlite) throws SQLException {
        String sql = "INSERT INTO " + table + " (" + String.join(", ", row.propertyNames()) + ") VALUES (?"
                + ", ?".repeat(row.size() - 1) + ")";
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            int index = 0;
            for (Map.Entry<String, JsonNode> column : row.properties()) {
                JsonNode value = column.getValue();
                index++;
                if (value.isObject()) {
                    statement.setBytes(
                            index,
                            Base64.getDecoder()
                                    .decode(value.get(FixtureWriter.BYTES).asString()));
                } else if (sqlite) {
                    statement.setObject(index, value.isNumber() ? (Object) value.asLong() : value.stringValue(null));
                } else if (column.getKey().equals("execution_time") && value.isNumber()) {
                    statement.setTimestamp(index, new Timestamp(value.asLong()));
                } else {
                    // PostgreSQL reads the text as the column's type.
                    statement.setObject(index, value.isNull() ? null : value.asString(), Types.OTHER);
                }
            }
            statement.executeUpdate();
        }
    }
}
