package org.weakmediator.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.lines;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weakmediator.support.Api;
import org.weakmediator.support.Gzip;
import org.weakmediator.support.Reply;
import org.weakmediator.support.ServerProcess;
import org.weakmediator.support.SessionClient;

/** The limits whose default edge would take minutes to reach, lowered and then passed, in a 512 MB heap. */
class LoweredLimitsIT {
    private static final String LIMIT = "--mediator.limits.";

    @Test
    void eachIsRefusedClearlyAndTheServerGoesOn() throws IOException {
        try (ServerProcess server = ServerProcess.fromJar(
                ServerProcess.LIGHT,
                LIMIT + "open-sessions=2",
                LIMIT + "batch-size=1MB",
                LIMIT + "waiting-requests=1",
                LIMIT + "uploads=1",
                LIMIT + "solver-time=0s",
                "--mediator.rate-limit.per-second=2",
                "--mediator.rate-limit.burst=200")) {
            Api api = server.api();
            SessionClient session = api.create(commute(100_000));
            SessionClient other = api.create(commute(10));
            assertThat(api.post("/api/v1/sessions", commute(10))
                            .expect(429, "too-many-sessions")
                            .header("Retry-After"))
                    .isNotNull();
            session.batch("application/x-ndjson", Gzip.of(lines(20_000))).expect(413, "too-large");
            oneUploadAtATime(server, session);

            CompletableFuture<Reply> waiting = api.getLater(session.path() + "?wait=60");
            await().atMost(Duration.ofSeconds(15))
                    .until(() -> api.get("/actuator/prometheus").body().contains("mediator_waiting_requests 1.0"));
            other.get("?wait=60").expect(429, "server-busy");

            session.close();
            assertThat(waiting.join().text("status")).isEqualTo("failed");
            api.create(commute(10));

            Reply limited = Stream.generate(() -> other.get(""))
                    .limit(1000)
                    .filter(reply -> reply.status() != 200)
                    .findFirst()
                    .orElseThrow();
            assertThat(limited.expect(429, "rate-limited").header("Retry-After"))
                    .isEqualTo("1");
            api.get("/actuator/health").expect(200);
            await().pollInterval(Duration.ofMillis(500))
                    .until(() -> other.get("").status() == 200);
        }
    }

    private static void oneUploadAtATime(ServerProcess server, SessionClient session) throws IOException {
        try (Socket slow = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            String head = "POST " + session.path()
                    + "/batches HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/x-ndjson\r\nContent-Length: 9999\r\n\r\n";
            slow.getOutputStream().write((head + lines(1)).getBytes(StandardCharsets.UTF_8));
            await().atMost(Duration.ofSeconds(25))
                    .until(() -> session.batch(lines(1))
                            .json()
                            .path("code")
                            .asString("")
                            .equals("server-busy"));
        }
        session.batch(lines(1)).expect(201);
    }
}
