package org.weakmediator.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.only;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.weakmediator.support.Api;
import org.weakmediator.support.Reply;
import org.weakmediator.support.ServerProcess;
import org.weakmediator.support.SessionClient;

class JarIT {
    @Test
    void aCopyOfTheJarRunsAWholeSessionAndStopsGracefully() throws Exception {
        try (ServerProcess server = ServerProcess.fromCopyOfJar(ServerProcess.LIGHT)) {
            Api api = server.api();
            api.get("/actuator/health").expect(200);
            api.get("/swagger-ui/index.html").expect(200);
            api.get("/v3/api-docs").expect(200);
            api.get("/webjars/uplot/1.6.30/dist/uPlot.min.css").expect(200);
            SessionClient session = api.create(
                    api.get("/examples/commute/session.json").expect(200).body());
            String token = session.join("{\"type\": {\"allowed\": [\"bike\"]}}");
            session.publish();
            assertThat(session.suggestion(token)).isEqualTo("bike");
            assertThat(server.folder().resolve("data/mediator.db")).exists();

            SessionClient open = api.create(commute(10));
            open.join(only("car"));
            CompletableFuture<Reply> waiting = api.getLater(open.path() + "?wait=60");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> api.get("/actuator/prometheus").body().contains("mediator_waiting_requests 1.0"));

            assertThat(server.stopWithin(Duration.ofSeconds(50))).isTrue();
            assertThat(waiting.join().expect(200).text("status")).isEqualTo("open");
            assertThat(server.log()).contains("Graceful shutdown complete").doesNotContain("ERROR", "WARN ");
        }
    }
}
