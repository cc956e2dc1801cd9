package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.only;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weakmediator.support.Api;
import org.weakmediator.support.Reply;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;

class SessionViewTest {
    private final Api api = TestServer.shared().api();

    @Test
    void aSessionShowsItsDefaultsAndThePlanThatWasPromised() {
        JsonNode shown = api.create(commute(1000)).get("").json();

        assertThat(Stream.of(
                                "/status",
                                "/mechanism",
                                "/privacy/epsilon",
                                "/beta",
                                "/tolerance",
                                "/enrolment",
                                "/keepFor")
                        .map(field -> shown.at(field).asString()))
                .containsExactly("open", "presl", "1", "0.01", "0", "open", "P30D");
        assertThat(shown.get("plan"))
                .isEqualTo(api.post("/api/v1/plans", commute(1000)).expect(200).json());
    }

    @Test
    void onlyOpenEnrolmentIsWarnedOf() {
        assertThat(api.post("/api/v1/plans", commute(1000))
                        .json()
                        .get("warnings")
                        .toString())
                .contains("many seats");
        assertThat(api.post("/api/v1/plans", commute(1000, "\"enrolment\": \"invited\""))
                        .json()
                        .get("warnings")
                        .toString())
                .doesNotContain("many seats");
    }

    @Test
    void aSessionThatIsNotPrivateSaysSoWhereverAPlayerLooks() {
        SessionClient session = api.create(commute(10, "\"mechanism\": \"npresl\""));
        Reply joined = session.post("/players", "{}");
        Reply batch = session.batch(only("car"));
        SessionClient player = session.as(joined.text("token"));
        List<JsonNode> seen = new ArrayList<>(List.of(
                session.get("").json().get("plan"),
                joined.json(),
                batch.json(),
                player.post("/reports", only("car")).json(),
                player.get("/report").json()));
        session.publish();
        seen.addAll(List.of(
                player.get("/suggestion").json(),
                session.get("/billboard").json(),
                session.suggestions(batch.text("token")).get(0)));

        assertThat(seen).allSatisfy(reply -> assertThat(reply.get("private")).hasToString("false"));
        assertThat(session.get("/template").header("Content-Disposition")).contains("not-private");
        assertThat(session.via(api.with("Accept", "text/csv, */*"))
                        .as(batch.text("token"))
                        .get("/suggestions")
                        .header("Content-Disposition"))
                .contains("not-private");
    }

    @Test
    void moreRequestsCanWaitThanThereAreThreads() {
        SessionClient session = api.create(commute(10));
        Api player = api.as(session.join(only("bike")));
        List<CompletableFuture<Reply>> waiting = Stream.generate(
                        () -> player.getLater(session.path() + "/suggestion?wait=60"))
                .limit(300)
                .toList();
        await().atMost(Duration.ofSeconds(50))
                .until(() -> api.get("/actuator/prometheus").body().contains("mediator_waiting_requests 300.0"));

        session.get("/billboard?wait=0.1").expect(409, "not-published");
        session.close();

        waiting.forEach(
                reply -> assertThat(reply.join().expect(200).text("action")).isEqualTo("bike"));
    }

    @Test
    void suggestionsNameTheRightActionAmongVeryMany() {
        for (int actions : new int[] {255, 256, 65_535, 65_536}) {
            String list = IntStream.range(0, actions)
                    .mapToObj(i -> "{\"name\": \"a" + i + "\"}")
                    .collect(Collectors.joining(","));
            SessionClient session = api.create(
                    "{\"seats\": 2, \"game\": {\"kind\": \"congestion\", \"resources\": [{\"name\": \"r\", \"cost\": 1}], \"actions\": ["
                            + list + "]}}");
            String batch = session.batch(only("a" + (actions - 1)) + "\n" + only("a0"))
                    .expect(201)
                    .text("token");
            session.publish();
            assertThat(session.suggestions(batch))
                    .extracting(line -> line.get("action").asString())
                    .containsExactly("a" + (actions - 1), "a0");
            session.delete();
        }
    }
}
