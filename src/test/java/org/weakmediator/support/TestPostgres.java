package org.weakmediator.support;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * One PostgreSQL for the whole test run: in a container where Docker answers, and embedded where it does not or with
 * {@code -Dpostgres=embedded}.
 */
final class TestPostgres {
    private static TestDatabase administration;

    private TestPostgres() {}

    static synchronized TestDatabase administration() {
        if (administration == null) {
            administration = dockerAnswers() ? startContainer() : startEmbedded();
        }
        return administration;
    }

    private static boolean dockerAnswers() {
        boolean installed = System.getenv("DOCKER_HOST") != null
                || Files.exists(Path.of("/var/run/docker.sock"))
                || Files.exists(Path.of(System.getProperty("user.home"), ".docker/run/docker.sock"));
        return !"embedded".equals(System.getProperty("postgres"))
                && installed
                && DockerClientFactory.instance().isDockerAvailable();
    }

    private static TestDatabase startContainer() {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine");
        container.start();
        String url = "jdbc:postgresql://" + container.getHost() + ":" + container.getFirstMappedPort() + "/"
                + container.getDatabaseName();
        return new TestDatabase(url, container.getUsername(), container.getPassword(), null);
    }

    private static TestDatabase startEmbedded() {
        try {
            EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                    .setServerConfig("synchronous_commit", "on")
                    .setRegisterShutdownHook(false)
                    .start();
            // These handlers run once the servers have stopped.
            SpringApplication.getShutdownHandlers().add(() -> stop(postgres));
            return new TestDatabase(
                    "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres", "postgres", "postgres", null);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void stop(EmbeddedPostgres postgres) {
        try {
            postgres.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
