package org.weakmediator.format.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.TimeUnit;
import org.weakmediator.format.roads.network.TravelTime;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;

class TntpImportTest {
    private static final String NET = """
            <NUMBER OF ZONES>\t3\t\t
            <FIRST THRU NODE> 4
            <NUMBER OF LINKS> 5
            <END OF METADATA>

            ~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\tpower\tspeed\ttoll\tlink_type\t;
            \t1\t4\t100\t2\t0\t0.15\t4\t0\t0\t1\t;
            \t4\t2\t100\t3\t6\t0.15\t4\t0\t50\t1\t;
            ~ a comment among the links
            \t4\t2\t1\t3\t5\t2.0E-01\t0\t0\t0\t1;
            2 3 100 1 1 0.15 4 0 0 1 ; ~ a remark
            2 4 100 1 1 0.15 4
            """;

    @TempDir
    Path folder;

    @Test
    void readsGzippedFilesWithCommentsParallelLinksAndFlatCurves() {
        Imports.write(folder, "Town_Net.tntp.gz", "\uFEFF" + NET.replace("\n", "\r\n"));
        Imports.write(folder, "Town_node.tntp", "Node X Y ;\n1 -3.5 40 ;\n9 0 0 ;\n");

        RoadImport town = Imports.read(folder);
        JsonNode game = Json.parse(town.session().toString()).get("game");

        assertThat(town.name()).isEqualTo("Town");
        assertThat(Imports.links(town)).containsExactly("1: 1 > 4", "2: 4 > 2", "3: 4 > 2", "4: 2 > 3", "5: 2 > 4");
        assertThat(game.at("/links/0/cost"))
                .isEqualTo(Json.parse("{\"kind\":\"linear\",\"intercept\":0.0,\"slope\":0}"));
        assertThat(Imports.time(town, 1)).isEqualTo(new TravelTime(6, 100, 0.15, 4));
        assertThat(game.at("/links/2/cost/intercept").asDouble()).isEqualTo(5 * 1.2);
        assertThat(game.get("nodes")).isEqualTo(Json.parse("""
                [{"name": "1", "x": -3.5, "y": 40.0, "through": false},
                 {"name": "2", "through": false}, {"name": "3", "through": false}]"""));
        assertThat(town.network().zones()).containsExactly("1", "2", "3");
        assertThat(Imports.text(town.notes().leftOut())).contains("--toll-cost: 1 (line 8)");
    }

    @Test
    void roundsTheRunningTotalAndCountsTheTripsThatItLeavesOut() {
        Imports.write(folder, "t_net.tntp", NET);
        Imports.write(folder, "t_trips.tntp", """
                <TOTAL OD FLOW> 900
                Origin 1
                1 : 7;  2:10.4;\t3 : 2.5
                Origin \t2
                3 : 0.4;
                Origin 3
                1 : 0.0;
                """);

        RoadImport town = Imports.read(folder);

        // The only way from 1 to 3 passes through zone 2.
        assertThat(town.players()).containsExactly(new Demand("1", "2", 10), new Demand("2", "3", 1));
        assertThat(town.seats()).isEqualTo(11);
        assertThat(town.notes().leftOut().sentences()).contains("Trips within a zone: 7.", "Trips with no route: 2.5.");
        assertThat(Imports.text(town.notes().warnings())).contains("20.3 trips, but <TOTAL OD FLOW> is 900");
    }

    @Test
    void pricesDistanceAndTollsByTheOptionsOrElseByTheMetadata() {
        Imports.write(folder, "t_net.tntp", "<DISTANCE FACTOR> 1\n<TOLL FACTOR> 2\n" + NET);

        assertThat(Imports.read(folder).network().links().get(1).fixed()).isEqualTo(103);
        assertThat(RoadImport.read(folder, Imports.costs(0.04, 0.1), CrowdOptions.DEFAULTS)
                        .network()
                        .links()
                        .get(1)
                        .fixed())
                .isCloseTo(5.12, within(1e-12));
    }

    @Test
    void takesNoTollFromAColumnThatTheHeaderCallsSomethingElse() {
        Imports.write(folder, "Coast_network_2016_01.tntp", NET.replace("toll\tlink_type", "critical_speed\tlanes"));

        assertThat(RoadImport.read(folder, Imports.costs(0, 1), CrowdOptions.DEFAULTS)
                        .network()
                        .links())
                .hasSize(5)
                .allMatch(link -> link.fixed() == 0);
    }

    @Test
    void leavesOutLoopsAndClosedLinksButKeepsTheNumbersOfTheOthers() {
        Imports.write(folder, "t_net.tntp", """
                <NUMBER OF ZONES> 2
                70 70 9 1 1 0.15 4
                70 2146237932 0 1 1 0.15 4
                70 2146237932 9 0 inf 0.15 4
                70 2146237932 100 1 2 1 0.5
                """);
        Imports.write(folder, "t_trips.tntp", "Origin 70\n2146237932 : 3;");

        RoadImport town = Imports.read(folder);

        assertThat(Imports.links(town)).containsExactly("4: 70 > 2146237932");
        assertThat(town.network().zones()).containsExactly("70", "2146237932");
        assertThat(town.notes().leftOut().sentences()).hasSize(3);
        assertThat(town.session().at("/game/links/0/cost/points").toString()).contains("[25.0,3.0]", "[400.0,6.0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 4 100 1 1 0.15    | line 12: the power is missing
            2 4 many 1 1 0.15 4 | line 12: the capacity must be a number, not 'many'
            2 4 100 1 -1 0.15 4 | line 12: the free-flow time must be at least 0
            2 4 1e99 1 1 0.15 4 | line 12: the capacity must be at most 1e15
            2 4.5 100 1 1 0 4   | line 12: the term node must be a whole number
            ~                   | line 11: the file ends after 4 links, but <NUMBER OF LINKS> is 5
            """)
    void namesTheLineAndCauseOfABadLink(String lastRow, String message) {
        Imports.write(folder, "t_net.tntp", NET.replace("2 4 100 1 1 0.15 4", lastRow));

        assertThatThrownBy(() -> Imports.read(folder)).hasMessageContaining("t_net.tntp: " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 : 5;             | line 1: trips must follow
            Origin 1/2 : 5; 3  | line 2: the number of trips to 3 is missing
            Origin 1/2 : -5;   | line 2: the number of trips to 2 must be at least 0
            Origin 1//99 : 5;  | line 3: the network has no zone or node 99
            """)
    void namesTheLineAndCauseOfBadTrips(String lines, String message) {
        Imports.write(folder, "t_net.tntp", NET);
        Imports.write(folder, "t_trips.tntp", lines.replace('/', '\n'));

        assertThatThrownBy(() -> Imports.read(folder)).hasMessageContaining("t_trips.tntp: " + message);
    }

    @Test
    void refusesAGzippedFileThatIsCutShort() throws IOException {
        Path file = Imports.write(folder, "t_net.tntp.gz", NET);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 60));

        assertThatThrownBy(() -> Imports.read(folder))
                .hasMessageContaining("t_net.tntp.gz: the gzipped file is cut short");
    }

    @Test
    void asksWhichOfSeveralNetworksIsMeantAndThenReadsItsOwnTrips() {
        Imports.write(folder, "a_net.tntp", NET);
        Imports.write(folder, "a_trips.tntp", "Origin 1\n2 : 5;");
        Path second = Imports.write(folder, "b_net.tntp", NET);
        Imports.write(folder, "b_trips.tntp", "Origin 1\n2 : 8;");

        assertThatThrownBy(() -> Imports.read(folder)).hasMessageContaining("a_net.tntp and b_net.tntp");
        assertThat(Imports.read(second).trips()).isEqualTo(8);
        assertThat(Imports.text(Imports.read(second).notes().leftOut())).contains("not read: a_net.tntp, a_trips.tntp");
    }

    @Test
    void turnsTimesAndTheMetadatasRatesIntoMinutes() {
        Imports.write(folder, "t_net.tntp", "<DISTANCE FACTOR> 0.5\n1 2 100 3 0.25 0.15 4\n");

        RoadImport town = Imports.read(folder, TimeUnit.HOURS);

        assertThat(Imports.time(town, 0).free()).isEqualTo(15);
        assertThat(town.network().links().get(0).fixed()).isEqualTo(90);
    }

    @ParameterizedTest
    @CsvSource({"t_trips.tntp,''", "t_trips.tntp,<html></html>", "t_trips.tntp,<TOTAL OD FLOW> 5", "t_node.tntp,''"})
    void refusesWhatAFailedDownloadLeaves(String name, String text) {
        Imports.write(folder, "t_net.tntp", NET);
        Imports.write(folder, name, text);

        assertThatThrownBy(() -> Imports.read(folder))
                .hasMessageContainingAll(name + ": it has no", "download it again");
    }

    @Test
    void asksForAnArchiveToBeUnpacked() {
        Path archive = Imports.write(folder, "town.tar.gz", "");

        assertThatThrownBy(() -> Imports.read(folder)).hasMessageContaining("unpack its archive");
        assertThatThrownBy(() -> Imports.read(archive)).hasMessageContaining("it is an archive");
    }
}
