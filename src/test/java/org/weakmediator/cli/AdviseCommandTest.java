package org.weakmediator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** {@code advise}, and {@code simulate}'s second crowd. */
class AdviseCommandTest {
    private static final Path COMMUTE = Path.of("examples/commute/session.json");
    private static final Path PLAYERS = Path.of("examples/commute/players.csv");

    @TempDir
    Path folder;

    @Test
    void itNeedsOnlyTheSessionTheBillboardAndOneType() throws IOException {
        Path billboard = folder.resolve("billboard.json");
        Run.of("simulate", COMMUTE, PLAYERS, "--billboard", billboard, "--json").json();
        Path bare = Files.writeString(
                folder.resolve("type.json"), "{\"values\": {\"car\": -90, \"train\": -20, \"bike\": -90}}");
        Path report = Files.writeString(folder.resolve("report.json"), "{\"type\": {\"allowed\": [\"bike\"]}}");
        Path optOut = Files.writeString(folder.resolve("out.json"), "{\"optOut\": true}");

        assertThat(Run.of("advise", COMMUTE, billboard, bare).out().strip()).isEqualTo("train");
        assertThat(Run.of("advise", COMMUTE, billboard, report, "--json")
                        .json()
                        .get("action")
                        .asString())
                .isEqualTo("bike");
        assertThat(Run.of("advise", COMMUTE, billboard, optOut).err()).contains("out.json", "needs a type");
        assertThat(Run.of(
                                "advise",
                                "examples/charging/session.json",
                                billboard,
                                Files.writeString(folder.resolve("car.json"), "{\"weight\": 11, \"sensitivity\": 11}"))
                        .err())
                .contains("billboard.mechanism");
        assertThat(Run.of("advise", "examples/office-days/session.json", billboard, bare)
                        .exitCode())
                .isEqualTo(3);
    }

    @Test
    void aSecondCrowdIsAsWellAdvisedAsItIsLikeTheFirst() throws IOException {
        Path unlike = Files.writeString(
                folder.resolve("unlike.ndjson"),
                "{\"count\": 30000, \"type\": {\"values\": {\"car\": -10, \"train\": -32, \"bike\": -99}}}\n");

        JsonNode same = Run.of("simulate", COMMUTE, PLAYERS, "--second-crowd", PLAYERS, "--json")
                .json();
        JsonNode other = Run.of("simulate", COMMUTE, PLAYERS, "--second-crowd", unlike, "--json")
                .json();

        assertThat(same.at("/secondCrowd/meanRegret").doubleValue())
                .isCloseTo(same.at("/mediated/meanRegret").doubleValue(), within(0.2));
        assertThat(other.at("/secondCrowd/meanRegret").doubleValue()).isGreaterThan(5);
        assertThat(other.at("/secondCrowd/actions/car").intValue()).isEqualTo(30_000);
        assertThat(other.get("mediated")).isEqualTo(same.get("mediated"));
        assertThat(Run.of("simulate", COMMUTE, PLAYERS, "--second-crowd", PLAYERS)
                        .out())
                .contains("second crowd");
    }

    @Test
    void aSecondCrowdNeedsASignalAndIsNeverOverwritten() throws IOException {
        Path second = Files.copy(PLAYERS, folder.resolve("second.csv"));

        assertThat(Run.of("simulate", COMMUTE, PLAYERS, "--second-crowd", second, "--mechanism", "npresl")
                        .err())
                .contains("no signal");
        assertThat(Run.of("simulate", COMMUTE, PLAYERS, "--second-crowd", second, "--suggestions", second)
                        .exitCode())
                .isEqualTo(2);
        assertThat(second).hasSameBinaryContentAs(PLAYERS);
    }
}
