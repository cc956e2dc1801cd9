package org.weakmediator.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import org.weakmediator.cli.console.CommandException;
import org.weakmediator.game.json.Json;
import org.weakmediator.web.MediatorServer;
import tools.jackson.databind.JsonNode;

/**
 * The demo's temporary server, with an HTTP client for it. It listens on a free loopback port, and its data is deleted
 * when it closes.
 */
final class DemoServer implements AutoCloseable {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String key = UUID.randomUUID().toString();
    private final Path folder;
    private final ConfigurableApplicationContext context;

    DemoServer() {
        try {
            folder = Files.createTempDirectory("weak-mediator-demo");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        // Flags outrank the environment, so a shell that is set up for a real deployment cannot point the demo at it.
        context = MediatorServer.start(
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--mediator.data-dir=" + folder,
                "--mediator.api-key=" + key,
                "--spring.datasource.url=",
                "--spring.main.banner-mode=off",
                "--logging.level.root=off",
                "--logging.level.org.weakmediator=off");
    }

    String address() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    String operatorKey() {
        return key;
    }

    String get(String route, @Nullable String token) {
        return send(request(route, token));
    }

    JsonNode post(String route, @Nullable String token, String mediaType, byte[] body) {
        return Json.parse(send(request(route, token)
                .header("Content-Type", mediaType)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))));
    }

    @Override
    public void close() throws IOException {
        context.close();
        FileSystemUtils.deleteRecursively(folder);
    }

    private HttpRequest.Builder request(String route, @Nullable String token) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address() + "/api/v1" + route))
                .timeout(Duration.ofMinutes(2));
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    private String send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (reply.statusCode() >= 300) {
                String detail = Json.parse(reply.body()).path("detail").asString();
                throw reply.statusCode() == 422
                        ? CommandException.unsupported(detail)
                        : CommandException.failed("The server refused: " + detail);
            }
            return reply.body();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw CommandException.failed("The demo was interrupted.");
        }
    }
}
