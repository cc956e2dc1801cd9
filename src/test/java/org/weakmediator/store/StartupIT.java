package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.weakmediator.support.Samples.commute;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;

/** A database that will not do is explained in one line, with the setting to change. */
@ExtendWith(OutputCaptureExtension.class)
class StartupIT {
    @ParameterizedTest
    @EnumSource(TestDatabase.Vendor.class)
    void aForeignTableAndThenANewerSchema(TestDatabase.Vendor vendor, CapturedOutput output) {
        TestDatabase database = TestDatabase.create(vendor);
        String setting = vendor == TestDatabase.Vendor.SQLITE ? "mediator.data-dir" : "spring.datasource.hikari.schema";
        database.execute("CREATE TABLE invoices (id INTEGER)");
        assertThat(complaint(output, database.settings())).contains("tables that this server did not make", setting);
        assertThat(database.tables()).containsExactly("invoices");

        database.execute("DROP TABLE invoices");
        TestServer.start(database.settings()).close();
        database.execute(
                "INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, checksum,"
                        + " installed_by, execution_time, success) VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', 1, 'x', 1, true)");
        assertThat(complaint(output, database.settings())).contains("newer release", setting);
    }

    @Test
    void aSchemaOfItsOwnIsTheRemedyForAForeignTable() {
        TestDatabase database = TestDatabase.create(TestDatabase.Vendor.POSTGRES);
        database.execute("CREATE TABLE sessions (id INTEGER)");
        try (TestServer server = TestServer.start(database.settings("--spring.datasource.hikari.schema=mediator"))) {
            server.api().create(commute(10)).publish();
        }
        assertThat(database.tables()).containsExactly("sessions");
        assertThat(database.number("SELECT COUNT(*) FROM mediator.sessions")).isOne();
    }

    @Test
    void tablesFurtherDownTheSearchPathAreStillFound() {
        TestDatabase database = TestDatabase.create(TestDatabase.Vendor.POSTGRES);
        SessionClient session;
        try (TestServer server = TestServer.start(database.settings())) {
            session = server.api().create(commute(10));
        }
        database.execute("CREATE SCHEMA first");
        try (TestServer server = TestServer.start(
                database.settings("--spring.datasource.hikari.connection-init-sql=SET search_path TO first, public"))) {
            assertThat(session.via(server.api()).status()).isEqualTo("open");
        }
    }

    @Test
    void otherFaults(@TempDir Path folder, CapturedOutput output) throws IOException {
        Path file = Files.writeString(folder.resolve("mediator.db"), "Not a database at all. ".repeat(100));
        assertThat(complaint(output, "--mediator.data-dir=" + folder)).contains("not a database", "mediator.data-dir");
        assertThat(complaint(output, "--mediator.data-dir=" + file))
                .contains("A file has that name", "mediator.data-dir");
        assertThat(complaint(output, "--spring.datasource.url=jdbc:mysql:mediator"))
                .contains("spring.datasource.url");
        assertThat(complaint(output, "--mediator.cors.allowed-origins=app.example.org"))
                .contains("mediator.cors");
        assertThat(complaint(output, "--mediator.cors.allowed-origins=*")).contains("mediator.api-key");
        assertThat(complaint(output, "--server.ssl.key-store=" + file)).contains("server.ssl");
        TestDatabase database = TestDatabase.create(TestDatabase.Vendor.POSTGRES);
        assertThat(complaint(output, database.settings("--spring.datasource.username=nobody_here")))
                .contains("nobody_here", "spring.datasource.username");
        assertThat(complaint(
                        output, database.settings("--spring.datasource.url=" + database.url() + "_gone?password=hush")))
                .contains("does not exist", "spring.datasource.url")
                .doesNotContain("hush");
    }

    @Test
    void aPortThatWillNotDo(CapturedOutput output) throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(complaint(output, "--server.port=" + taken.getLocalPort()))
                    .contains("in use", "server.port");
        }
        assertThat(complaint(output, "--server.port=99999")).contains("65535", "server.port");
    }

    private static String complaint(CapturedOutput output, String... settings) {
        int from = output.getAll().length();
        assertThatThrownBy(() -> TestServer.start(settings));
        List<String> lines = output.getAll()
                .substring(from)
                .lines()
                .filter(line -> line.contains("[           main]") || !line.contains(" --- "))
                // Logback says this when another server in this JVM logs just as logging is set up afresh.
                .filter(line -> !line.contains("No appenders present"))
                .toList();
        assertThat(lines).hasSize(1);
        return lines.get(0);
    }
}
