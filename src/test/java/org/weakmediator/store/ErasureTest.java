package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.support.SessionClient;

class ErasureTest extends OnBothDatabases {
    private static final double MARK = 73_519.046_875;
    private static final String REPORT = "{\"type\": {\"values\": {\"car\": " + MARK + "}}}";
    private static final String REF = "marked-label";

    @Test
    void publicationLeavesNoReportAndNoKeyToOne() throws IOException {
        SessionClient session = filled(100_000);
        byte[] key = key(session, "REPORTS");
        assertThat(stored()).as("the search finds a key that is there").contains(latin(key));

        session.publish();

        assertThat(database.rowsOf("session_keys", session.id())).isEqualTo(1);
        await().atMost(Duration.ofSeconds(60)).until(() -> database.rowsOf("erasures", session.id()) == 0);
        assertThat(database.rowsOf("reports", session.id()) + database.rowsOf("report_chunks", session.id()))
                .isZero();
        assertGone(
                latin(key),
                "73519.04",
                latin(ByteBuffer.allocate(8).putDouble(MARK).array()));
    }

    @Test
    void aSmallSessionsRowsGoInTheTransactionThatPublishes() {
        SessionClient session = filled(10);
        session.publish();
        assertThat(database.rowsOf("reports", session.id()) + database.rowsOf("report_chunks", session.id()))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"open", "solving", "published"})
    @Tag("slow")
    void deletionLeavesNothing(String status) throws IOException {
        SessionClient session = filled(20_000);
        String[] secrets = {latin(key(session, "REPORTS")), latin(key(session, "RESULTS")), REF, "73519.04"};
        if (!status.equals("open")) {
            session.close();
        }
        if (status.equals("published")) {
            session.awaitPublished();
        }

        session.via(other).delete();

        session.get("").expect(404, "not-found");
        assertGone(secrets);
        await().atMost(Duration.ofSeconds(60)).until(() -> !throughSql().contains(session.id()));
    }

    @Test
    void aBackupThatIsReadingOnlyPutsOffTheScrub() throws IOException, SQLException {
        SessionClient session = filled(10);
        String key = latin(key(session, "REPORTS"));
        try (Connection backup = database.connect();
                Statement reading = backup.createStatement()) {
            reading.execute("BEGIN");
            reading.executeQuery("SELECT COUNT(*) FROM sessions").close();
            session.delete();
            api.create(commute(1)).join(REPORT);
        }

        await().atMost(Duration.ofSeconds(60)).until(() -> database.rowsOf("erasures", session.id()) == 0);
        assertGone(key);
    }

    @Test
    void noCredentialIsStored() throws IOException {
        SessionClient session = api.create(commute(10));
        UUID key = UUID.randomUUID();
        assertGone(
                session.organiserToken(),
                session.invitation(1),
                session.withKey(key).join(REPORT),
                key.toString(),
                session.batch(REPORT).text("token"));
    }

    private SessionClient filled(int lines) {
        SessionClient session = api.create(commute(lines + 20));
        for (int player = 0; player < 20; player++) {
            session.as(session.join(REPORT)).post("/reports", REPORT).expect(200);
        }
        session.batch(("{\"ref\": \"" + REF + "\", " + REPORT.substring(1) + "\n").repeat(lines))
                .expect(201);
        return session;
    }

    private byte[] key(SessionClient session, String purpose) {
        byte[] padded = (byte[]) database.rows("SELECT padded_key FROM session_keys WHERE session_id = '" + session.id()
                        + "' AND purpose = '" + purpose + "'")
                .get(0)
                .get("padded_key");
        return Arrays.copyOfRange(padded, padded.length - RowCipher.KEY_BYTES, padded.length);
    }

    private void assertGone(String... secrets) throws IOException {
        String stored = stored();
        assertThat(Stream.of(secrets).filter(stored::contains)).isEmpty();
    }

    /** All that SQL shows, and on SQLite every byte of the files. */
    private String stored() throws IOException {
        StringBuilder all = new StringBuilder(throughSql());
        if (database.folder() != null) {
            // Another process reads them: closing a file here would drop the locks that this process's SQLite holds on
            // it.
            Process cat = new ProcessBuilder("sh", "-c", "cat *")
                    .directory(database.folder().toFile())
                    .start();
            all.append(latin(cat.getInputStream().readAllBytes()));
        }
        return all.toString();
    }

    private String throughSql() {
        return database.tables().stream()
                .flatMap(table -> database.rows("SELECT * FROM " + table).stream())
                .flatMap(row -> row.values().stream())
                .map(value -> value instanceof byte[] bytes ? latin(bytes) : String.valueOf(value))
                .collect(Collectors.joining("\n"));
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
