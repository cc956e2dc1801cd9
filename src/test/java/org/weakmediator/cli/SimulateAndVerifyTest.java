package org.weakmediator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class SimulateAndVerifyTest {
    @TempDir
    Path folder;

    private Path session;
    private Path players;

    @BeforeEach
    void writeAGameWithOneTunnel() throws IOException {
        session = file("session.json", """
                {"seats": 10000, "objective": {"loss": {"drive": 2}},
                 "game": {"kind": "congestion", "resources": [{"name": "tunnel", "cost": 0.003}],
                          "actions": [{"name": "drive", "uses": {"tunnel": 1}}, {"name": "ferry"}]}}""");
        players = file("players.csv", "ref,count,optOut,drive,ferry\n=near,4000,,,-2\nfar,5000,,,-40\nshy,10,yes,,\n");
    }

    @Test
    void itsFiguresAreThoseOfTheSuggestionsThatItWrites() throws IOException {
        Path suggestions = folder.resolve("suggestions.csv");
        JsonNode result = Run.of("simulate", session, players, "--suggestions", suggestions, "--json")
                .json();
        List<String> rows = Files.readAllLines(suggestions);
        long drivers = rows.stream().filter(row -> row.endsWith(",drive")).count();

        assertThat(rows).hasSize(1 + 9010).contains("'=near,0,ferry", "far,4000,drive", "shy,9009,");
        assertThat(result.at("/mediated/aggregator/tunnel").doubleValue())
                .isEqualTo(drivers)
                .isEqualTo(5000);
        assertThat(result.at("/mediated/loss").doubleValue()).isEqualTo(2.0 * drivers);
        assertThat(result.at("/mediated/maxRegret").doubleValue()).isZero();
        assertThat(result.get("optedOut").intValue()).isEqualTo(10);
    }

    @Test
    void anUnmediatedCrowdAllTakesTheEmptyTunnel() {
        JsonNode unmediated =
                Run.of("simulate", session, players, "--json").json().get("unmediated");

        assertThat(unmediated.at("/actions/drive").intValue()).isEqualTo(9000);
        assertThat(unmediated.get("maxRegret").doubleValue()).isCloseTo(9000 * 0.003 - 2, within(1e-9));
        assertThat(unmediated.get("meanRegret").doubleValue()).isCloseTo(25 * 4000 / 9000.0, within(1e-9));
    }

    @Test
    void theObjectivesRowSaysWhatItSumsAndWhichWayIsBetter() throws IOException {
        String plain = Files.readString(session);
        file("session.json", plain.replace("\"drive\": 2", "\"drive\": -2"));
        assertThat(Run.of("simulate", session, players).out().replaceAll("\\s+", " "))
                .contains("Organiser's total loss -10,000 -18,000", "Lower is better, and a loss below 0 is a gain.");

        file(
                "session.json",
                plain.replace("{\"loss\": {\"drive\": 2}}", "{\"reportedValues\": true}")
                        .replace("\"resources\"", "\"limits\": {\"value\": [0, 100]}, \"resources\""));
        file("players.csv", "count,drive\n9000,100");
        assertThat(Run.of("simulate", session, players).out().replaceAll("\\s+", " "))
                .contains("Total reported value 900,000 900,000", "higher is better")
                .doesNotContainIgnoringCase("loss");
        assertThat(Run.of("simulate", session, players, "--json")
                        .json()
                        .at("/mediated/loss")
                        .doubleValue())
                .isEqualTo(-900_000);
    }

    @Test
    void aFormChangesNothing() throws IOException {
        JsonNode without = Run.of("simulate", session, players, "--json").json();
        file(
                "session.json",
                Files.readString(session).replace("{\"seats\"", "{\"form\": {\"intro\": \"Hello\"}, \"seats\""));

        assertThat(Run.of("simulate", session, players, "--json").json()).isEqualTo(without);
        assertThat(Run.of("plan", session).exitCode()).isZero();
    }

    @Test
    void aQualityIsOfTheResourceThatPlayersUseWhereverItIsListed() throws IOException {
        file(
                "session.json",
                Files.readString(session)
                        .replace("{\"loss\": {\"drive\": 2}}", "{\"quality\": -1}, \"mechanism\": \"pselect\"")
                        .replace("\"resources\": [", "\"resources\": [{\"name\": \"unused\", \"cost\": 1}, "));

        assertThat(Run.of("simulate", session, players, "--json")
                        .json()
                        .at("/unmediated/quality")
                        .doubleValue())
                .isEqualTo(-9000);
    }

    @Test
    void absentSeatsPlayButGetNoSuggestion() throws IOException {
        file(
                "session.json",
                Files.readString(session).replace("{\"seats\"", "{\"absent\": {\"allowed\": [\"drive\"]}, \"seats\""));
        Path suggestions = folder.resolve("suggestions.csv");

        JsonNode result = Run.of("simulate", session, players, "--suggestions", suggestions, "--json")
                .json();

        assertThat(result.at("/mediated/aggregator/tunnel").doubleValue()).isEqualTo(6000);
        assertThat(Files.readAllLines(suggestions)).endsWith("shy,9009,");
    }

    @Test
    void theSeedFixesTheRunWhateverFormThePlayersComeIn() throws IOException {
        Path gzipped = folder.resolve("players");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzipped))) {
            out.write("""
                    {"count": 4000, "type": {"values": {"ferry": -2}}}
                    {"count": 5000, "type": {"values": {"ferry": -40}}}
                    {"count": 10, "optOut": true}""".getBytes(StandardCharsets.UTF_16));
        }
        Run first = Run.of("simulate", session, players, "--seed", 5, "--json");

        assertThat(Run.of("simulate", session, gzipped, "--seed", 5, "--json").json())
                .isEqualTo(first.json());
        assertThat(Run.of("simulate", session, players, "--seed", 6, "--json")
                        .json()
                        .get("certifiedRegret"))
                .isNotEqualTo(first.json().get("certifiedRegret"));
    }

    @Test
    void refusesBadPlayersAndKeepsItsInputs() throws IOException {
        assertThat(Run.of("simulate", session, file("many.csv", "count\n10001")).err())
                .contains("many.csv", "10,000 seats");
        assertThat(Run.of("simulate", session, file("bad.csv", "drive\nfast")).err())
                .contains("bad.csv: Row 2, column A");
        assertThat(Run.of("simulate", session, players, "--suggestions", players)
                        .exitCode())
                .isEqualTo(2);
        assertThat(players).content().startsWith("ref,count");
    }

    @Test
    void warningsGoToStandardErrorAndIntoTheJson() throws IOException {
        Run run = Run.of("simulate", session, file("notes.csv", "ferry,# team\n-2,north"), "--json");

        assertThat(run.err()).contains("warning: ", "notes.csv: Column B (# team)");
        assertThat(run.json().at("/warnings/0").asString()).startsWith("Column B (# team)");
        assertThat(Run.of("simulate", session, players, "--json").json().get("warnings"))
                .isEmpty();
    }

    @Test
    void theSuggestionsHaveAByteOrderMarkOnlyOnRequest() throws IOException {
        Path plain = folder.resolve("plain.csv");
        Path marked = folder.resolve("marked.csv");
        Run.of("simulate", session, players, "--suggestions", plain, "--json").json();
        Run.of("simulate", session, players, "--suggestions", marked, "--bom", "--json")
                .json();

        assertThat(Files.readString(plain)).startsWith("ref,");
        assertThat(Files.readString(marked)).isEqualTo('\uFEFF' + Files.readString(plain));
    }

    @Test
    void verifyPassesTheTrueSuggestionAndNoOther() throws IOException {
        Path billboard = folder.resolve("billboard.json");
        Run.of("simulate", session, players, "--billboard", billboard, "--json").json();
        Path report = file("report.json", "{\"type\": {\"values\": {\"ferry\": -40}}}");
        Path optOut = file("opt-out.json", "{\"optOut\": true}");
        Path drive = file("drive.json", "{\"seat\": 4000, \"action\": \"drive\"}");
        Path ferry = file("ferry.json", "{\"seat\": 4000, \"action\": \"ferry\"}");
        Path none = file("none.json", "{\"seat\": 9009, \"action\": null}");

        assertThat(Run.of("verify", session, billboard, report, drive, "--json")
                        .json()
                        .get("probability")
                        .doubleValue())
                .isCloseTo(1, within(1e-9));
        assertThat(Run.of("verify", session, billboard, report, ferry))
                .returns(1, Run::exitCode)
                .extracting(Run::out)
                .asString()
                .contains("NOT POSSIBLE");
        assertThat(Run.of("verify", session, billboard, report, none).exitCode())
                .isEqualTo(1);
        assertThat(Run.of("verify", session, billboard, optOut, none).exitCode())
                .isZero();
        assertThat(Run.of("verify", session, billboard, optOut, drive).exitCode())
                .isEqualTo(1);
        assertThat(Run.of("verify", session, report, report, drive).exitCode()).isEqualTo(2);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
