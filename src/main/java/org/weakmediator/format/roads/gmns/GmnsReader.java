package org.weakmediator.format.roads.gmns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.FixedCost;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.PublishedNetwork;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.network.UniqueNames;
import org.weakmediator.format.roads.text.CsvFile;
import org.weakmediator.format.roads.text.LocalFile;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.format.roads.text.RoadFolder;

/**
 * Reads a GMNS network: {@code link.csv} and {@code node.csv}, and {@code demand.csv}, {@code zone.csv} and
 * {@code config.csv} where the folder has them.
 */
public final class GmnsReader {
    private static final Pattern LINKS = Pattern.compile("(gmns_|road_)?links?\\.csv");
    private static final Pattern NODES = Pattern.compile("(gmns_)?nodes?\\.csv");

    private GmnsReader() {}

    /** Whether a file's {@linkplain RoadFolder#plainName plain name} is that of a GMNS file of links. */
    public static boolean isLinkFile(String name) {
        return LINKS.matcher(name).matches();
    }

    public static PublishedNetwork read(
            RoadFolder folder, RoadFile linkFile, ImportOptions options, ImportNotes notes) {
        RoadFile nodeFile = folder.only(folder.matching(NODES.asMatchPredicate()), "keep one file of nodes");
        if (nodeFile == null) {
            throw folder.error("it has " + linkFile.name() + " but no node.csv, which GMNS needs too");
        }
        Map<String, GmnsNode> nodes = GmnsNode.readAll(nodeFile);
        GmnsConfig config = GmnsConfig.read(named(folder, "config.csv"), options, notes.wording());
        List<GmnsLink> rows = GmnsLink.readAll(linkFile, nodes::containsKey, options.timeUnit(), notes);
        GmnsMap map = new GmnsMap(nodes.values());
        GmnsUnits units = GmnsUnits.of(config, rows, map);
        if (rows.stream().anyMatch(row -> Double.isNaN(row.curve().free()))) {
            units.describe(notes);
        }
        if (rows.stream().anyMatch(row -> !Double.isNaN(row.curve().free()))) {
            notes.assumed()
                    .add("Where a link has VDF_fftt, that is its free-flow time in "
                            + options.timeUnit().label() + ", whatever its speed.");
        }
        FixedCost fixedCost = new FixedCost(
                Objects.requireNonNullElse(options.distanceCost(), 0.0),
                Objects.requireNonNullElse(options.tollCost(), 0.0));
        fixedCost.describe(notes);
        UniqueNames linkNames = new UniqueNames();
        List<RoadLink> roads =
                OneWayLinks.of(rows, new GmnsCosts(linkFile, map, units, fixedCost, notes), linkNames, notes);

        RoadFile demandFile = demandFile(folder, options, notes);
        GmnsDemand demand = GmnsDemand.read(demandFile, notes);
        Map<String, List<GmnsNode>> members =
                GmnsZones.members(nodes.values(), demand.firstLines().keySet(), notes);
        if (demandFile != null) {
            checkZones(demandFile, demand, members.keySet(), notes);
        }
        GmnsZones zones = new GmnsZones(nodes, roads, linkNames, notes);
        RoadNetwork network = zones.build(members, zoneLabels(named(folder, "zone.csv"), demand));
        List<Demand> pairs = demand.pairs().stream()
                .map(pair ->
                        new Demand(zones.zoneName(pair.origin()), zones.zoneName(pair.destination()), pair.trips()))
                .toList();
        return new PublishedNetwork(config.name(), network, pairs);
    }

    /** Warns of zones that have trips but no node, and refuses a demand that has no other zones. */
    private static void checkZones(RoadFile file, GmnsDemand demand, Set<String> zones, ImportNotes notes) {
        boolean noneKnown = demand.firstLines().keySet().stream().noneMatch(zones::contains);
        demand.firstLines().forEach((zone, line) -> {
            if (noneKnown) {
                throw file.error(
                        line,
                        "no node has the zone_id " + RoadFile.quote(zone) + ", or that of any other zone in this file");
            }
            if (!zones.contains(zone)) {
                notes.warnings()
                        .count(
                                "Zones in " + file.name() + " that no node is in, whose trips have no route",
                                "zone " + zone + ", line " + line);
            }
        });
    }

    private static Map<String, String> zoneLabels(@Nullable RoadFile zoneFile, GmnsDemand demand) {
        Map<String, String> labels = new HashMap<>(demand.zoneNames());
        if (zoneFile != null) {
            String[] id = {"zone_id", "activity_zone_id", "id"};
            CsvFile.forEachRow(zoneFile, List.of(List.of(id)), row -> {
                String name = row.text("name", "zone_name");
                if (!name.isEmpty()) {
                    labels.put(row.id(id), name);
                }
            });
        }
        return labels;
    }

    private static @Nullable RoadFile demandFile(RoadFolder folder, ImportOptions options, ImportNotes notes) {
        if (options.demand() != null) {
            return folder.use(new LocalFile(options.demand()));
        }
        RoadFile usual = named(folder, "demand.csv");
        return usual != null
                ? usual
                : folder.only(
                        folder.matching(name -> name.matches(".*demand.*\\.csv")),
                        notes.wording().either("choose one with --demand", "send only one"));
    }

    private static @Nullable RoadFile named(RoadFolder folder, String name) {
        return folder.only(folder.matching(name::equals), "keep one");
    }
}
