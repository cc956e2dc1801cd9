package org.weakmediator.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weakmediator.WeakMediator;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.support.Samples;
import org.weakmediator.support.ServerProcess;
import org.weakmediator.support.SessionClient;
import tools.jackson.databind.JsonNode;

/**
 * Registers a kind of game and two mechanisms from test sources alone. They run in a JVM of their own, with the folder
 * that registers them on its class path, so that no other test sees them.
 */
class ExtensionTest {
    private static final Path TOYS = Path.of("src/test/resources/toys");
    private static final String RING = """
            {"seats": 2000, "mechanism": "forecast", "privacy": {"epsilon": 10}, "beta": 1e-9,
             "game": {"kind": "ring", "stops": ["quay", "mill", "park", "hill"]}}""";

    /** The first thousand crowd the link from quay to mill, so whoever can go either way should go by the hill. */
    private static final String PLAYERS = """
            ref,from,to,count,optOut
            locals,quay,mill,1000,
            ann,park,quay,,
            bob,,,,yes
            """;

    private static ServerProcess server;

    @BeforeAll
    static void start() throws IOException {
        server = ServerProcess.fromClass(
                WeakMediator.class, List.of(TOYS), ServerProcess.LIGHT, "--mediator.limits.resources=5");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aRingIsPlayedOverHttpAndCsvAndItsSuggestionsAreRoutes() {
        SessionClient session = server.api().create(RING);
        assertThat(session.get("").json().at("/plan/warnings").toString()).contains("This ring is a toy.");
        assertThat(session.get("/template").expect(200).body()).isEqualTo("ref,optOut,count,from,to\r\n");

        String batch = session.batch("text/csv", PLAYERS.getBytes(StandardCharsets.UTF_8))
                .expect(201)
                .text("token");
        String lines = session.batch("{\"type\": {\"from\": \"mill\", \"to\": \"hill\"}}")
                .expect(201)
                .text("token");
        String player = session.join("{\"type\": {\"from\": \"quay\", \"to\": \"park\"}}");
        session.publish();

        assertThat(session.as(player).get("/suggestion").expect(200).body())
                .isEqualTo("{\"seat\":1003,\"action\":\"quay|hill|park\",\"regretBound\":null,\"links\":2}");
        assertThat(session.suggestions(lines).get(0).get("action").asString()).isEqualTo("mill|park|hill");
        assertThat(session.via(server.api().as(batch).with("Accept", "text/csv"))
                        .get("/suggestions")
                        .expect(200)
                        .body()
                        .lines())
                .hasSize(1 + 1002)
                .startsWith("ref,seat,action", "locals,0,quay|mill")
                .endsWith("ann,1000,park|hill|quay", "bob,1001,");
        JsonNode billboard = session.get("/billboard").expect(200).json();
        assertThat(billboard.at("/aggregator/quay").doubleValue())
                .isCloseTo(1000, within(billboard.at("/radius/quay").doubleValue()));
        assertThat(billboard.at("/spent/epsilon").doubleValue()).isEqualTo(10);
    }

    @Test
    void aRingHasItsOwnLimitsAndErrors() {
        assertThat(server.api()
                        .post("/api/v1/plans", RING.replace("\"hill\"", "\"hill\", \"a\", \"b\""))
                        .expect(422, "over-limit")
                        .text("detail"))
                .contains("game.stops", "mediator.limits.resources");
        SessionClient session = server.api().create(RING);
        assertThat(session.batch("text/csv", "ref,from,to\nann,quay,moon\n".getBytes(StandardCharsets.UTF_8))
                        .expect(400, "invalid-field")
                        .text("detail"))
                .isEqualTo("Row 2, column C: to must be a stop of this ring.");
        assertThat(session.post("/players", "{\"type\": {\"values\": {}}}")
                        .expect(400, "invalid-field")
                        .text("detail"))
                .endsWith("use from, to.");
    }

    @Test
    void everyBuiltInMechanismRefusesARingAndNamesOneThatTakesIt() {
        for (String mechanism : Mediator.mechanisms()) {
            assertThat(server.api()
                            .post("/api/v1/plans", RING.replace("forecast", mechanism))
                            .expect(422, "unsupported-session")
                            .text("detail"))
                    .containsPattern("needs a game with a list of actions|takes only congestion games, networks")
                    .contains("Use forecast or favourite (not private).");
        }
    }

    @Test
    void aNewMechanismTakesABuiltInKind() {
        SessionClient session = server.api().create(Samples.commute(10, "\"mechanism\": \"favourite\""));
        String player = session.join("{\"type\": {\"values\": {\"bike\": 900}}}");
        session.publish();

        assertThat(session.suggestion(player)).isEqualTo("bike");
    }

    @Test
    void theCommandsSimulateAndVerifyARing(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("ring.json"), RING);
        Files.writeString(folder.resolve("players.csv"), PLAYERS);
        Files.writeString(folder.resolve("report.json"), "{\"from\": \"park\", \"to\": \"quay\"}");
        Files.writeString(folder.resolve("told.json"), "{\"seat\": 1000, \"action\": \"park|hill|quay\"}");

        assertThat(command(folder, "simulate ring.json players.csv --billboard billboard.json --suggestions told.csv"))
                .containsPattern("Travellers\\s+quay +1,000 +1,000");
        assertThat(Files.readAllLines(folder.resolve("told.csv"))).contains("ann,1000,park|hill|quay");
        assertThat(command(folder, "verify ring.json billboard.json report.json told.json"))
                .contains("Verified");
    }

    private static String command(Path folder, String arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                ServerProcess.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                ServerProcess.classPath(List.of(TOYS)),
                WeakMediator.class.getName()));
        command.addAll(List.of(arguments.split(" ")));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
