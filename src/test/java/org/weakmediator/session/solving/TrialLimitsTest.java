package org.weakmediator.session.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.SolverMemory;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.Reply;
import org.weakmediator.support.Samples;
import org.weakmediator.support.TestServer;

/** Trials share the workers' turns and the solver's memory, and give both back however they end. */
class TrialLimitsTest {
    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.start(
                "--mediator.worker.threads=1",
                "--mediator.limits.trials=1",
                "--mediator.limits.session-size=1MB",
                "--mediator.limits.solver-memory=8MB");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void allIsGivenBack() {
        assertThat(small(server).status()).isEqualTo(200);
        SolverMemory memory = server.bean(HeapBudget.class).solver();
        memory.reserve(memory.total()).close();
    }

    @Test
    void oneWaitsForItsTurnAndAnotherForItsPlaceOnlySoLong() {
        RunScheduler turns = server.bean(RunScheduler.class);
        assertThat(turns.take(0, () -> true)).isTrue();
        List<CompletableFuture<Reply>> both =
                List.of(Concurrently.start(() -> small(server)), Concurrently.start(() -> small(server)));
        Reply refused =
                (Reply) CompletableFuture.anyOf(both.get(0), both.get(1)).join();
        turns.giveBack();

        assertThat(refused.expect(429, "server-busy").header("Retry-After")).isNotNull();
        assertThat(both.stream().map(reply -> reply.join().status())).containsExactlyInAnyOrder(200, 429);
    }

    @Test
    void theTimeLimitStopsOneThatWaitsAndOneThatComputes() {
        try (TestServer hurried =
                TestServer.start("--mediator.worker.threads=1", "--mediator.limits.trial-time=300ms")) {
            RunScheduler turns = hurried.bean(RunScheduler.class);
            turns.take(0, () -> true);
            Reply waited = small(hurried);
            turns.giveBack();
            Reply computed = trial(hurried, Samples.manyResources(20_000, 2000), "a0\n" + "1\n".repeat(2000));

            assertThat(List.of(waited, computed))
                    .allSatisfy(
                            reply -> assertThat(reply.expect(422, "over-limit").text("detail"))
                                    .contains("mediator.limits.trial-time"));
            assertThat(turns.take(0, () -> false)).isTrue();
            turns.giveBack();
        }
    }

    @Test
    void aShortTextThatStandsForMuchIsRefusedBeforeItIsKept() {
        // Each line of 2 bytes has a value for all 300 actions.
        String lines = "a0\n" + "1\n".repeat(2000);
        assertThat(trial(server, Samples.manyResources(2000, 300), lines)
                        .expect(422, "over-limit")
                        .text("detail"))
                .contains("solver-memory");
        assertThat(trial(server, Samples.manyResources(20_000, 300), lines)
                        .expect(413, "too-large")
                        .number("line"))
                .isEqualTo(2);
    }

    @Test
    void aSessionsLimitsHold() {
        trial(server, Samples.commute(1_000_000), Samples.OPT_OUT).expect(422, "over-limit");
        trial(server, Samples.commute(100), " ".repeat(1 << 20)).expect(413, "too-large");
    }

    private static Reply small(TestServer at) {
        return trial(at, Samples.commute(100), "count\n100");
    }

    private static Reply trial(TestServer at, String session, String players) {
        return at.api()
                .post(
                        "/api/v1/trials",
                        "{\"session\": " + session + ", \"players\": " + Json.MAPPER.writeValueAsString(players) + "}");
    }
}
