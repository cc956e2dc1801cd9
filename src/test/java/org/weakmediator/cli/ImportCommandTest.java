package org.weakmediator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.cli.simulation.PlayersFile;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.game.json.Json;
import org.weakmediator.simulation.Players;
import tools.jackson.databind.JsonNode;

class ImportCommandTest {
    @TempDir
    Path folder;

    private Path out = Path.of("");
    private Path trips = Path.of("");

    /** Two parallel roads, which cost 1 + load / 10 and 2. */
    @BeforeEach
    void writeNetwork() throws IOException {
        out = folder.resolve("out");
        Files.writeString(folder.resolve("two_net.tntp"), "<NUMBER OF ZONES> 2\n1 2 10 5 1 1 1\n1 2 10 5 2 0 0\n");
        trips = Files.writeString(folder.resolve("two_trips.tntp"), "Origin 1\n1 : 4; 2 : 30;\n");
    }

    private Run run(String... options) {
        return Run.of(Stream.concat(Stream.of("import", folder, "--out", out), Stream.of(options))
                .toArray());
    }

    /** The written players, read as simulate reads them against the written session. */
    private Players players() throws IOException {
        JsonNode session = Json.parse(Files.readString(out.resolve("session.json")));
        try (InputStream in = new BufferedInputStream(Files.newInputStream(out.resolve("players.ndjson")))) {
            return PlayersFile.read(
                            in,
                            null,
                            SessionFile.of(SessionFile.bodyOf(session)).game())
                    .players();
        }
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void writesASessionAndPlayersThatTheReadersAccept() throws IOException {
        JsonNode report = run("--json", "--distance-cost", "0.04").json();
        JsonNode session = Json.parse(Files.readString(out.resolve("session.json")));

        assertThat(report.get("trips").asInt()).isEqualTo(30);
        assertThat(report.at("/leftOut/0").asString()).isEqualTo("Trips within a zone: 4.");
        assertThat(session.propertyNames()).containsExactly("name", "seats", "game");
        assertThat(session.at("/game/links/0/fixed").asDouble()).isEqualTo(0.2);
        assertThat(out.resolve("players.ndjson"))
                .hasContent("{\"ref\":\"p0\",\"count\":30,\"type\":{\"origin\":\"1\",\"destination\":\"2\"}}");
        assertThat(players().seatsTaken()).isEqualTo(30);
    }

    @Test
    void makesUpACrowdAndSaysSo() throws IOException {
        assertThat(run("--trips", "50", "--seed", "7", "--seats", "60").out())
                .contains("made up", "seed 7", "--trips replaces: 34");
        assertThat(players().seatsTaken()).isEqualTo(50);
        assertThat(out.resolve("session.json")).content().contains("\"seats\": 60,");
    }

    @Test
    void replacesOtherFilesOnlyByForceAndLeavesNoStalePlayers() throws IOException {
        assertThat(run().exitCode()).isZero();
        assertThat(run().exitCode()).as("the same import again").isZero();
        String before = Files.readString(out.resolve("session.json"));
        Files.delete(trips);

        assertThat(run().err()).contains("session.json: it is there already", "--force");
        assertThat(out.resolve("session.json")).hasContent(before);
        assertThat(written()).containsExactly("players.ndjson", "session.json");

        JsonNode report = run("--force", "--json").json();
        assertThat(report.get("seats").asInt()).isEqualTo(10_000);
        assertThat(report.get("players").isNull()).isTrue();
        assertThat(written()).containsExactly("session.json");
    }

    @Test
    void neverReplacesAnInput() throws IOException {
        Path input = Files.copy(trips, Files.createDirectory(out).resolve("players.ndjson"));

        assertThat(run("--force", "--demand", input.toString()).err()).contains("it is an input too");
        assertThat(input).hasSameTextualContentAs(trips);
        assertThat(written()).containsExactly("players.ndjson");
    }

    @Test
    void writesNothingFromAFileThatItCannotRead() throws IOException {
        Files.writeString(trips, "Origin 1\n2 : some;\n");

        Run run = run("--json");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(Json.parse(run.out()).get("detail").asString())
                .isEqualTo(trips + ": line 2: the number of trips to 2 must be a number, not 'some'.");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "--distance-cost,-1",
        "--toll-cost,NaN",
        "--length-unit,yard",
        "--speed-unit,knots",
        "--time-unit,days",
        "--trips,0",
        "--seats,29",
        "--seed,2",
        "--zones,2"
    })
    void refusesAnOptionThatMakesNoSense(String option, String value) {
        Run run = run(option, value);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(option);
        assertThat(out).doesNotExist();
    }

    @Test
    void saysWhatAFolderShouldHold() throws IOException {
        assertThat(Run.of("import", out, "--out", out).err()).contains("no such file or folder");
        assertThat(Run.of("import", Files.createDirectory(out), "--out", out).err())
                .contains("_net.tntp", "link.csv");
    }

    @Test
    void saysThatTheSeatsShowTheNumberOfTripsUnlessTheyAreGiven() {
        assertThat(run().out()).contains("Its seats are public");
        assertThat(run("--seats", "100", "--force").out()).contains("Wrote").doesNotContain("public");
    }

    @Test
    void namesALinkThatNoGameTakesAndWritesNothing() throws IOException {
        Files.writeString(folder.resolve("two_net.tntp"), "1 1 1 1 1 1 1\n1 2 1e-9 1 1 1 400\n");

        assertThat(run().err()).contains("the cost of link '2' from 1 to 2 is too large");
        assertThat(out).doesNotExist();
    }
}
