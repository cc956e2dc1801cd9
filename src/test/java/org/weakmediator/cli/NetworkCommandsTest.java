package org.weakmediator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weakmediator.trial.Roads;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

class NetworkCommandsTest {
    @TempDir
    Path folder;

    private Path session;
    private Path players;

    @BeforeEach
    void writeBraess() throws IOException {
        session = file(
                "session.json",
                Roads.braess(40_000)
                        .with("objective", "{'totalCost': true}")
                        .with("tolerance", "30")
                        .session());
        players = file("players.csv", "origin,destination,count\ns,t,40000\n");
    }

    @Test
    void simulateShowsTheAdviceBesideTheEquilibriumAndTheUnmediatedCrowd() {
        JsonNode result = Run.of("simulate", session, players, "--json").json();

        assertThat(result.at("/mediated/meanCost").asDouble()).isCloseTo(64.69, within(0.2));
        assertThat(result.at("/equilibrium/meanCost").asDouble()).isCloseTo(80, within(0.01));
        assertThat(result.at("/unmediated/aggregator/ab").asDouble()).isEqualTo(40_000);
        assertThat(Run.of("simulate", session, players).out())
                .containsPattern("mediated +equilibrium +unmediated")
                .containsPattern("Mean cost \\(minutes\\) +6[45][.\\d]* +80 +80");
    }

    @Test
    void simulateComparesTheLoadsWithPublishedFlows() throws IOException {
        file(
                "session.json",
                Files.readString(session)
                        .replace("\"s\"", "\"1\"")
                        .replace("\"a\"", "\"2\"")
                        .replace("\"b\"", "\"3\"")
                        .replace("\"t\"", "\"4\""));
        file("players.csv", "origin,destination,count\n1,4,40000\n");
        Path flows = file(
                "x_flow.tntp",
                "From To Volume Cost\n1 2 30000 1\n2 4 10000 1\n1 3 10000 1\n3 4 30000 1\n2 3 20000 1\n");

        assertThat(Run.of("simulate", session, players, "--flows", flows, "--json")
                        .json()
                        .at("/equilibrium/flowDistance")
                        .asDouble())
                .isCloseTo(0.6, within(1e-9));
    }

    @Test
    void verifyKnowsHerRouteFromAnyOther() throws IOException {
        Path billboard = folder.resolve("billboard.json");
        Path suggestions = folder.resolve("suggestions.csv");
        Run.of("simulate", session, players, "--billboard", billboard, "--suggestions", suggestions, "--json")
                .json();
        String hers = Files.readAllLines(suggestions).get(8).split(",")[2];
        Path report = file("report.json", Trial.json("{'origin': 's', 'destination': 't'}"));

        for (String route : List.of("sa|at", "sb|bt", "sa|ab|bt")) {
            Path suggestion = file("suggestion.json", Trial.json("{'seat': 7, 'action': '%s'}", route));
            assertThat(Run.of("verify", session, billboard, report, suggestion).out())
                    .startsWith(route.equals(hers) ? "Verified" : "NOT POSSIBLE");
        }
    }

    private Path file(String name, Object content) throws IOException {
        return Files.writeString(folder.resolve(name), content.toString());
    }
}
