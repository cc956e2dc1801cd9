package org.weakmediator.format.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.LengthUnit;
import org.weakmediator.format.roads.network.Position;
import org.weakmediator.format.roads.network.TimeUnit;
import org.weakmediator.format.roads.network.TravelTime;

class GmnsImportTest {
    private static final String LINKS = "link_id,from_node_id,to_node_id,";

    @TempDir
    Path folder;

    /** Nodes along a meridian, a kilometre apart. */
    @BeforeEach
    void writeNodes() {
        Imports.write(folder, "node.csv", """
                node_id,zone_id,x_coord,y_coord
                1,1,10,50.000
                2,,10,50.009
                3,3,10,50.018
                """);
    }

    private RoadImport withLinks(String text) {
        Imports.write(folder, "link.csv", text);
        return Imports.read(folder);
    }

    @Test
    void givesTheSameGameAndPlayersAsTntp(@TempDir Path other) {
        Imports.write(other, "t_net.tntp", "<NUMBER OF ZONES> 2\n1 2 900.5 7 6 0.2 3\n2 1 800 7 5 0.15 4\n");
        Imports.write(other, "t_node.tntp", "1 0.5 1\n2 3 4\n");
        Imports.write(other, "t_trips.tntp", "Origin 1\n2 : 10.6;\nOrigin 2\n1 : 3.6;");
        Imports.write(folder, "node.csv", "\uFEFFnode_id,zone_id,x_coord,y_coord\n1,1.0,0.5,1\n2,2.0,3,4\n");
        Imports.write(folder, "demand.csv.gz", "o_zone_id,d_zone_id,volume\n1,1,\n1,2,10.6\n2,1,3.6\n");

        RoadImport gmns = withLinks(LINKS + "length,free_speed,VDF_fftt1,VDF_cap1,VDF_alpha1,VDF_beta1\n"
                + "1,1,2,7,60,6,900.5,0.2,3\n2,2,1,7,60,5,800,0.15,4\n");

        assertThat(gmns.session().get("game"))
                .isEqualTo(Imports.read(other).session().get("game"));
        assertThat(gmns.players()).hasSize(2).isEqualTo(Imports.read(other).players());
    }

    @ParameterizedTest
    @CsvSource({"1000,60,metres", "1.0,60,kilometres", "0.6214,37.28,miles", "3281,37.28,feet"})
    void worksOutTheUnitsFromTheMap(String length, String speed, String unit) {
        RoadImport town = withLinks(LINKS + "length,free_speed\n1,1,2," + length + "," + speed);

        assertThat(Imports.time(town, 0).free()).isCloseTo(1, within(0.001));
        assertThat(Imports.text(town.notes().assumed())).contains("Lengths are in " + unit);
    }

    @Test
    void takesUnitsFromTheOptionsThenTheConfigAndWarnsOfAGuess() {
        RoadImport guessed = withLinks(LINKS + "length,free_speed\n1,1,2,6,30");
        assertThat(Imports.text(guessed.notes().warnings())).contains("miles, to judge by their size alone");

        Imports.write(folder, "config.csv", "dataset_name,long_length,speed\nOld Town,mile,kph\n");
        ImportOptions options =
                new ImportOptions(null, null, LengthUnit.KILOMETRES, null, TimeUnit.MINUTES, null, null);
        assertThat(Imports.read(folder).name()).isEqualTo("Old Town");
        assertThat(Imports.time(Imports.read(folder), 0).free()).isCloseTo(12 * 1.609344, within(1e-9));
        assertThat(Imports.time(RoadImport.read(folder, options, CrowdOptions.DEFAULTS), 0)
                        .free())
                .isEqualTo(12);

        Imports.write(folder, "config.csv", "long_length,speed\nfurlong,kph\n");
        assertThatThrownBy(() -> Imports.read(folder))
                .hasMessageContaining("config.csv: line 2: long_length has the unknown unit 'furlong'");
    }

    @Test
    void fillsInWhatALinkLacksByItsClassAndSaysSo() {
        RoadImport town = withLinks(LINKS + """
                facility_type,length,free_speed,lanes,capacity,geometry
                1,1,2,residential,1000,,,,
                2,2,1,motorway_link,1000,60,3,NaN,
                3,2,3,primary,,60,2,700,"LINESTRING (10 50.009, 10 50.027, 10 50.018)"
                4,3,2,connector,1000,60,,,
                """);

        assertThat(Imports.time(town, 0)).isEqualTo(new TravelTime(2, 600, 0.15, 4));
        assertThat(Imports.time(town, 1).capacity()).isEqualTo(6000);
        assertThat(Imports.time(town, 2).capacity()).isEqualTo(1400);
        assertThat(Imports.time(town, 2).free()).isCloseTo(3, within(0.01));
        assertThat(Imports.time(town, 3)).isEqualTo(TravelTime.constant(1));
        assertThat(Imports.text(town.notes().assumed()))
                .contains(
                        "no speed, given 30 km/h as residential roads: 1 (line 2)",
                        "no length, measured on the map: 1 (line 4)");
    }

    @Test
    void doublesTwoWayLinksAndGivesEveryLinkAReadableNameOfItsOwn() {
        RoadImport town = withLinks(LINKS + """
                name,directed,dir_flag,length
                7,1,2,"High | Low, St",FALSE,1,1
                8,2,3,,true,-1,1
                8,2,3,,1,0,1
                9,1,3,,,0,1
                10,3,2,,,0,1
                """);

        assertThat(Imports.links(town))
                .containsExactly(
                        "High / Low, St (7): 1 > 2",
                        "High / Low, St (7 reverse): 2 > 1",
                        "8: 2 > 3",
                        "8 #2: 2 > 3",
                        "9: 1 > 3",
                        "9 reverse: 3 > 1",
                        "10: 3 > 2");
    }

    @Test
    void keepsOnlyTheLinksThatCarsCanUse() {
        RoadImport town = withLinks(LINKS + """
                facility_type,allowed_uses,lanes,length
                1,1,2,light_rail,,,1
                2,1,2,arterial,"WALK, BIKE",,1
                3,1,2,arterial,ALL,0,1
                4,2,2,arterial,auto,1,1
                5,1,2,footway,bike;auto,1,1
                6,1,2,arterial,motorised,1,1
                """);

        assertThat(Imports.links(town)).containsExactly("5: 1 > 2", "6: 1 > 2");
        assertThat(Imports.text(town.notes().leftOut()))
                .contains("footways: 2 (first: line 2)", "Zones with no link for cars: 1 (zone 3)");
    }

    @Test
    void givesAZoneOfManyNodesACentroidAndNamesZonesAsTheFilesDo() {
        Imports.write(folder, "node.csv", """
                node_id,zone_id,x_coord,y_coord,node_type
                1,2,0,0,
                2,2,2,4,
                3,5,9,9,centroid
                4,5,8,8,
                5,0,1,1,
                6,0,1,1,
                """);
        Imports.write(folder, "zone.csv", "zone_id,name\n5,Harbour\n");
        Imports.write(folder, "demand.csv", "o_zone_id,d_zone_id,volume\n2,5,4\n5,2,3\n2,77,2\n");

        RoadImport town = withLinks(LINKS + "length\na,1,2,1\nb,2,4,1\nc,4,3,1\nd,5,6,1");

        assertThat(town.network().zones()).containsExactly("Zone 2", "Harbour");
        assertThat(town.network().centroids()).containsExactlyInAnyOrder("Zone 2", "Harbour");
        assertThat(town.network().positions()).containsEntry("Zone 2", new Position(1, 2));
        assertThat(Imports.links(town))
                .hasSize(8)
                .contains("c: 4 > Harbour", "Leave Zone 2 at node 1: Zone 2 > 1", "Reach Zone 2 at node 2: 2 > Zone 2");
        assertThat(Imports.time(town, 7)).isEqualTo(TravelTime.constant(0));
        assertThat(town.players()).containsExactly(new Demand("Zone 2", "Harbour", 4));
        assertThat(town.notes().leftOut().sentences()).contains("Trips with no route: 5.");
        assertThat(Imports.text(town.notes().warnings())).contains("zone 77, line 4");
    }

    @Test
    void readsASpreadsheetsFileWithATitleSemicolonsAndDecimalCommas() {
        Imports.write(folder, "link.csv", """
                Roads of the town;;
                Link ID;From Node ID;To Node ID;Length;VDF_fftt;Toll
                # surveyed in May
                1;1;2;1,5;2,25;3
                ;;;;;
                """);

        RoadImport town = RoadImport.read(folder, Imports.costs(2, 10), CrowdOptions.DEFAULTS);

        assertThat(Imports.time(town, 0).free()).isEqualTo(2.25);
        assertThat(town.network().links().get(0).fixed()).isEqualTo(33);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2,2,9,x,1,1    | line 4: node '9' is not in the file of nodes
            2,2,,x,1,1     | line 4: to_node_id is empty
            2,2,3,x,1,far  | line 4: 'far': length must be a number
            2,2,3,x,1,-1   | line 4: length must be at least 0
            2,2,3,x,both,1 | line 4: directed must be true or false
            2,2,3,x,1,1,5  | line 4: it has 7 cells, but the header has 6
            2,2,3          | line 4: it has fewer cells than every row before it
            2,2,3,"x,1,1   | line 4: a quoted cell is not closed
            """)
    void namesTheLineAndCauseOfABadRow(String row, String message) {
        assertThatThrownBy(() -> withLinks(LINKS + "name,directed,length\n1,1,2,\"two\nlines\",1,1\n" + row))
                .hasMessageContaining("link.csv: " + message);
    }

    @Test
    void namesAMissingColumnAndADemandOfAnotherNetwork() {
        assertThatThrownBy(() -> withLinks("link_id,from_node_id,length\n1,1,1"))
                .hasMessageContaining("link.csv: line 1: the header has no column to_node_id");

        Imports.write(folder, "demand.csv", "o_zone_id,d_zone_id,volume\n8,9,1\n");
        assertThatThrownBy(() -> withLinks(LINKS + "length\n1,1,2,1"))
                .hasMessageContaining("demand.csv: line 2: no node has the zone_id '8'");
    }

    @Test
    void warnsOfUnitsOnMeasuredLinksOnlyIfTheyHaveSpeeds() {
        assertThat(withLinks(LINKS + "lanes\n1,1,2,1").notes().warnings().sentences())
                .isEmpty();

        RoadImport town = withLinks(LINKS + "free_speed,lanes\n1,1,2,60,n/a");
        assertThat(Imports.time(town, 0).free()).isCloseTo(1, within(0.001));
        assertThat(Imports.text(town.notes().warnings())).contains("speeds in km/h");
    }

    @Test
    void readsFreeFlowTimesInTheUnitGiven() {
        Imports.write(folder, "link.csv", LINKS + "length,free_speed,VDF_fftt\n1,1,2,1000,60,90\n2,2,3,1000,60,");

        RoadImport town = Imports.read(folder, TimeUnit.SECONDS);

        assertThat(Imports.time(town, 0).free()).isCloseTo(1.5, within(1e-12));
        assertThat(Imports.time(town, 1).free()).isEqualTo(1);
    }

    @Test
    void composesTheAccentsOfAZonesName() {
        Imports.write(folder, "zone.csv", "zone_id,name\n1,Cafe\u0301\n");

        assertThat(withLinks(LINKS + "length\n1,1,3,2").network().zones()).containsExactly("Café", "3");
    }

    @Test
    void refusesADecimalThatLooksLikeThousands() {
        Imports.write(folder, "demand.csv", "o_zone_id,d_zone_id,volume\n1,3,900\n3,1,1.200\n");

        assertThatThrownBy(() -> withLinks(LINKS + "length\n1,1,3,2"))
                .hasMessageContaining("demand.csv: line 3: volume is ambiguous");
    }
}
