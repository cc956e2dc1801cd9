package org.weakmediator.format.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weakmediator.format.roads.network.ImportOptions;

class MadeUpCrowdTest {
    @TempDir
    Path folder;

    /** A two-way street through nodes 1 to {@code last}, and a one-way link from its end to a dead end at node 0. */
    private void writeStreet(int last) {
        Imports.write(
                folder,
                "street_net.tntp",
                IntStream.range(1, last)
                        .mapToObj(node ->
                                node + " " + (node + 1) + " 9 1 1 1 4\n" + (node + 1) + " " + node + " 9 1 1 1 4\n")
                        .collect(Collectors.joining("", "", last + " 0 9 1 1 1 4\n")));
    }

    private RoadImport generate(long seed) {
        return RoadImport.read(folder, ImportOptions.DEFAULTS, new CrowdOptions(5000, seed, null, null));
    }

    @Test
    void makesExactlyThatManyTripsWithRoutesAndTheSameForTheSameSeed() {
        writeStreet(9);

        RoadImport crowd = generate(3);

        assertThat(crowd.trips()).isEqualTo(5000);
        assertThat(crowd.seats()).isEqualTo(5000);
        assertThat(crowd.players())
                .noneMatch(pair -> pair.origin().equals("0") || pair.origin().equals(pair.destination()));
        assertThat(crowd.players())
                .isEqualTo(generate(3).players())
                .isNotEqualTo(generate(4).players());
    }

    @Test
    void favoursShortTrips() {
        writeStreet(40);

        double meanLength = generate(1).players().stream()
                        .mapToDouble(pair -> pair.trips() * Math.abs(place(pair.origin()) - place(pair.destination())))
                        .sum()
                / 5000;

        // Trips between uniformly random nodes would average 14 links.
        assertThat(meanLength).isBetween(6.0, 11.0);
    }

    private static int place(String node) {
        return node.equals("0") ? 41 : Integer.parseInt(node);
    }

    @Test
    void spreadsChosenZonesOverThePartWithRoutesBothWays() {
        writeStreet(9);

        RoadImport town = RoadImport.read(folder, ImportOptions.DEFAULTS, new CrowdOptions(null, 1, null, 3));

        assertThat(town.network().zones()).containsExactly("1", "9", "5");
    }

    @Test
    void warnsOfMoreZonesThanAServerTakes() {
        writeStreet(5000);

        assertThat(Imports.text(Imports.read(folder).notes().warnings()))
                .contains("5,001 zones", "mediator.limits.zones", "mediator.limits.zone-links")
                .doesNotContain("mediator.limits.links");
    }

    @Test
    void refusesWhereNoZoneHasARouteToAnother() {
        Imports.write(folder, "t_net.tntp", "<NUMBER OF ZONES> 2\n1 3 9 1 1 1 4\n2 3 9 1 1 1 4\n");

        assertThatThrownBy(() -> generate(1)).hasMessageContaining("no zone has a route to another");
    }
}
