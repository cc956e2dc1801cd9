package org.weakmediator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Mediator;
import tools.jackson.databind.JsonNode;

class ExamplesTest {
    private static final Path EXAMPLES = Path.of("examples");

    static List<String> names() {
        return BundledExample.all().stream().map(BundledExample::name).toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void eachGivesGoodAdviceWithinItsBounds(String name) {
        Path session = EXAMPLES.resolve(name).resolve("session.json");
        JsonNode result = simulate(name);
        double regret = result.at("/mediated/maxRegret").doubleValue();

        assertThat(result.get("outcome").asString()).isEqualTo("solved");
        assertThat(regret)
                .isLessThan(0.05
                        * Run.of("plan", session, "--json").json().get("stakes").doubleValue());
        assertThat(regret)
                .isLessThanOrEqualTo(result.at("/unmediated/maxRegret").doubleValue());
        for (String bound : List.of("plannedRegret", "certifiedRegret")) {
            assertThat(regret).as(bound).isLessThanOrEqualTo(result.get(bound).doubleValue(Double.POSITIVE_INFINITY));
        }
    }

    @Test
    void theObjectivePicksTheEquilibriumThatTheCrowdWouldMiss() {
        JsonNode standard = simulate("standard");
        JsonNode network = simulate("heat-network");

        assertThat(standard.at("/unmediated/aggregator/open").doubleValue()).isLessThan(0.5);
        assertThat(standard.at("/mediated/aggregator/open").doubleValue()).isGreaterThan(0.9);
        assertThat(network.at("/unmediated/quality").doubleValue()).isLessThan(0.1);
        assertThat(network.at("/mediated/quality").doubleValue()).isGreaterThan(0.9);
    }

    @Test
    void theTownsDriversAreLedOffItsJammedBridge() {
        JsonNode town = simulate("town");

        assertThat(town.at("/mediated/aggregator/Old Bridge (1)").doubleValue())
                .isLessThan(
                        0.6 * town.at("/unmediated/aggregator/Old Bridge (1)").doubleValue());
        assertThat(town.at("/mediated/meanRegret").doubleValue())
                .isLessThan(0.05 * town.at("/unmediated/meanRegret").doubleValue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sittings", "co-op"})
    void theAdviceKeepsCapacitiesThatTheCrowdWouldOverflow(String name) {
        JsonNode result = simulate(name);

        assertThat(result.at("/unmediated/fullest").doubleValue()).isGreaterThan(1.5);
        assertThat(result.at("/mediated/fullest").doubleValue()).isLessThanOrEqualTo(1);
        assertThat(result.get("overCapacity")).isEmpty();
    }

    @Test
    void theFestivalsGateIsQuieterForLittleMoreRegretThanItsTolerance() throws IOException {
        double tolerance = Json.parse(Files.readString(EXAMPLES.resolve("festival/session.json")))
                .get("tolerance")
                .doubleValue();
        JsonNode festival = simulate("festival");

        assertThat(festival.at("/mediated/loss").doubleValue())
                .isLessThan(0.7 * festival.at("/equilibrium/loss").doubleValue())
                .isLessThan(0.7 * festival.at("/unmediated/loss").doubleValue());
        assertThat(festival.at("/mediated/maxRegret").doubleValue()).isLessThan(tolerance + 1.5);
    }

    @Test
    void theIndexListsEveryFolderAndCoversEveryMechanism() throws IOException {
        try (Stream<Path> sessions = Files.find(EXAMPLES, 2, (path, attributes) -> path.endsWith("session.json"))) {
            assertThat(sessions.map(path -> path.getParent().getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(names());
        }
        assertThat(BundledExample.all().stream()
                        .map(example -> SessionFile.of(example.body()).engine().mechanism()))
                .containsAll(Mediator.mechanisms());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void theManualsSampleBatchesAreTaken(String language, @TempDir Path folder) throws IOException {
        String sample = Files.readString(Path.of("docs/spreadsheets.md"))
                .split("```" + language + "\n")[1]
                .split("```")[0];
        Path players = Files.writeString(folder.resolve("players"), sample);

        JsonNode result = Run.of("simulate", EXAMPLES.resolve("commute/session.json"), players, "--json")
                .json();

        assertThat(result.get("seatsTaken").intValue()).isEqualTo(252);
        assertThat(result.get("optedOut").intValue()).isOne();
    }

    private static JsonNode simulate(String name) {
        Path folder = EXAMPLES.resolve(name);
        return Run.of(
                        "simulate",
                        folder.resolve("session.json"),
                        folder.resolve(BundledExample.named(name).players()),
                        "--json")
                .json();
    }
}
