package org.weakmediator.format.roads.tntp;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.Position;
import org.weakmediator.format.roads.network.PublishedNetwork;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.text.LocalFile;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.format.roads.text.RoadFolder;
import org.weakmediator.format.roads.text.RoadSource;

/** Reads a TNTP network: its {@code _net} file, and the {@code _trips} and {@code _node} files beside it. */
public final class TntpReader {
    private static final Pattern NET = fileName("net|network");
    private static final Pattern TRIPS = fileName("trips?");
    private static final Pattern NODES = fileName("nodes?");

    private TntpReader() {}

    /** Whether a file's {@linkplain RoadFolder#plainName plain name} is that of a TNTP file of links. */
    public static boolean isLinkFile(String name) {
        return NET.matcher(name).matches()
                && !TRIPS.matcher(name).matches()
                && !NODES.matcher(name).matches();
    }

    public static PublishedNetwork read(RoadFolder folder, RoadFile net, ImportOptions options, ImportNotes notes) {
        notes.assumed()
                .add("Free-flow times are in " + options.timeUnit().label() + ". TNTP files state no unit; "
                        + notes.wording().option("timeUnit") + " names another.");
        if (options.lengthUnit() != null || options.speedUnit() != null) {
            notes.warnings().add("TNTP gives each link's time, so the units of length and speed have no effect.");
        }
        TntpFile text = new TntpFile(net);
        List<RoadLink> links = TntpLinks.read(net, text, options, notes);
        Set<String> nodes = RoadNetwork.nodesOf(links);
        double lastZone = text.metadata("NUMBER OF ZONES", 0);
        double firstThrough = text.metadata("FIRST THRU NODE", 0);
        if (firstThrough == 0) {
            notes.assumed().add("Routes may pass through every node, as there is no <FIRST THRU NODE>.");
        }

        RoadFile trips = options.demand() != null
                ? folder.use(new LocalFile(options.demand()))
                : folder.only(
                        siblings(folder, net, TRIPS),
                        notes.wording().either("choose one with --demand", "send only one"));
        List<Demand> demand = trips == null
                ? List.of()
                : TntpTrips.read(trips, zone -> nodes.contains(zone) || isNumberedUpTo(zone, lastZone), notes);
        RoadFile nodeFile = folder.only(siblings(folder, net, NODES), "keep one file of nodes");
        Map<String, Position> positions = nodeFile == null ? Map.of() : positions(nodeFile);

        Set<String> centroids = nodes.stream()
                .filter(node -> isNumberedUpTo(node, firstThrough - 1))
                .collect(Collectors.toSet());
        List<String> zones = zones(nodes, lastZone, demand, notes);
        return new PublishedNetwork(stem(net.name()), new RoadNetwork(links, positions, centroids, zones), demand);
    }

    /**
     * The nodes numbered up to the last zone, and any others that have trips: not every file numbers its zones first.
     */
    private static List<String> zones(Set<String> nodes, double lastZone, List<Demand> demand, ImportNotes notes) {
        Set<String> withTrips = new HashSet<>();
        for (Demand pair : demand) {
            withTrips.add(pair.origin());
            withTrips.add(pair.destination());
        }
        List<String> zones = nodes.stream()
                .filter(node -> isNumberedUpTo(node, lastZone) || withTrips.contains(node))
                .sorted(Comparator.comparingLong(Long::parseLong))
                .toList();
        zones.stream()
                .filter(zone -> !isNumberedUpTo(zone, lastZone))
                .forEach(zone -> notes.assumed()
                        .count(
                                "Nodes beyond <NUMBER OF ZONES> that are zones because they have trips",
                                "node " + zone));
        if (!zones.isEmpty() && zones.size() < lastZone) {
            notes.leftOut()
                    .add("Zones that <NUMBER OF ZONES> counts but no link reaches: "
                            + ImportNotes.number(lastZone - zones.size()) + ".");
        }
        return zones;
    }

    private static boolean isNumberedUpTo(String node, double last) {
        return !node.equals("0") && Double.parseDouble(node) <= last;
    }

    private static Map<String, Position> positions(RoadFile file) {
        Map<String, Position> positions = new HashMap<>();
        new TntpFile(file).forEachRow(row -> {
            if (!positions.isEmpty() || !row.isHeader()) {
                positions.put(row.node(0, "the node"), new Position(row.number(1, "X"), row.number(2, "Y")));
            }
        });
        if (positions.isEmpty()) {
            throw file.error("it has no nodes; download it again, or remove it");
        }
        return positions;
    }

    /** The files of one role that go with a network. Where the folder has several networks, their names must agree. */
    private static List<RoadSource> siblings(RoadFolder folder, RoadFile net, Pattern role) {
        boolean alone = folder.matching(TntpReader::isLinkFile).size() <= 1;
        return folder.matching(
                name -> role.matcher(name).matches() && (alone || stem(name).equalsIgnoreCase(stem(net.name()))));
    }

    /** The part of a file's name before its role: {@code SiouxFalls} for {@code SiouxFalls_net.tntp}. */
    private static String stem(String fileName) {
        return fileName.replaceFirst("(?i)(^|[_. -])(net|network|trips?|nodes?|tntp)([_. -].*)?$", "");
    }

    /** Matches names that have the role as a word, such as {@code Goldcoast_network_2016_01.tntp}. */
    private static Pattern fileName(String role) {
        return Pattern.compile("(.*[_. -])?(" + role + ")([_. -].*)?\\.(tntp|txt|dat)");
    }
}
