package org.weakmediator.format.roads.gmns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.Position;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.network.TravelTime;
import org.weakmediator.format.roads.network.UniqueNames;

/**
 * Gives each GMNS zone the one node that a game needs for it, and gives every node its name in the game.
 *
 * <p>That node is the zone's only node or its only centroid. For any other zone a centroid is added, with connectors
 * of no cost to and from each of the zone's nodes.
 */
final class GmnsZones {
    private final Map<String, GmnsNode> nodes;
    private final List<RoadLink> roads;
    private final UniqueNames linkNames;
    private final ImportNotes notes;
    private final UniqueNames names = new UniqueNames();
    private final Map<String, String> nodeNames = new HashMap<>();
    private final Map<String, String> zoneNames = new LinkedHashMap<>();
    private final Map<String, Position> positions = new HashMap<>();
    private final Set<String> centroids = new HashSet<>();
    private final List<RoadLink> connectors = new ArrayList<>();

    /**
     * @param roads links between the ids of {@code nodes}
     * @param linkNames the names that those links have taken
     */
    GmnsZones(Map<String, GmnsNode> nodes, List<RoadLink> roads, UniqueNames linkNames, ImportNotes notes) {
        this.nodes = nodes;
        this.roads = roads;
        this.linkNames = linkNames;
        this.notes = notes;
    }

    /**
     * The nodes of each zone, by its id. If no node has a {@code zone_id}, each centroid and each node with trips is a
     * zone of its own.
     */
    static Map<String, List<GmnsNode>> members(Collection<GmnsNode> nodes, Set<String> withTrips, ImportNotes notes) {
        Map<String, List<GmnsNode>> zones = nodes.stream()
                .filter(node -> !node.zone().isEmpty())
                .collect(Collectors.groupingBy(GmnsNode::zone, LinkedHashMap::new, Collectors.toList()));
        for (String none : List.of("0", "-1")) {
            if (zones.getOrDefault(none, List.of()).size() > 1 && !withTrips.contains(none)) {
                zones.remove(none);
                notes.assumed().add("A zone_id of " + none + " means no zone, as it has several nodes and no trips.");
            }
        }
        if (zones.isEmpty()) {
            nodes.stream()
                    .filter(node -> node.centroid() || withTrips.contains(node.id()))
                    .forEach(node -> zones.put(node.id(), List.of(node)));
            if (!zones.isEmpty()) {
                notes.assumed().add("No node has a zone_id, so the zones are the centroids and the nodes with trips.");
            }
        }
        return zones;
    }

    /**
     * Builds the network.
     *
     * @param members the nodes of each zone
     * @param labels the names that the files give to zones
     */
    RoadNetwork build(Map<String, List<GmnsNode>> members, Map<String, String> labels) {
        Set<String> linked = RoadNetwork.nodesOf(roads);
        for (GmnsNode node : nodes.values()) {
            if (linked.contains(node.id())) {
                nodeNames.put(node.id(), names.take(UniqueNames.part(node.id())));
            } else {
                notes.leftOut().count("Nodes with no link for cars", "node " + node.id());
            }
        }
        Map<String, List<GmnsNode>> spread = new LinkedHashMap<>();
        members.forEach((zone, all) -> {
            List<GmnsNode> usable =
                    all.stream().filter(node -> linked.contains(node.id())).toList();
            List<GmnsNode> marked = usable.stream().filter(GmnsNode::centroid).toList();
            String label = labels.getOrDefault(zone, "");
            if (usable.isEmpty()) {
                notes.leftOut().count("Zones with no link for cars", "zone " + zone);
            } else if (usable.size() == 1 || marked.size() == 1) {
                useNode(zone, label, marked.size() == 1 ? marked.get(0) : usable.get(0));
            } else {
                zoneNames.put(zone, takeName(zone, label));
                spread.put(zone, usable);
            }
        });
        spread.forEach(this::addCentroid);
        if (!connectors.isEmpty()) {
            notes.assumed().add("Those connectors add " + ImportNotes.number(connectors.size()) + " links.");
        }
        for (GmnsNode node : nodes.values()) {
            if (linked.contains(node.id()) && node.position() != null) {
                positions.put(nodeName(node.id()), node.position());
            }
        }
        List<RoadLink> links = Stream.concat(
                        roads.stream().map(road -> road.withEnds(this::nodeName)), connectors.stream())
                .toList();
        return new RoadNetwork(links, positions, centroids, List.copyOf(zoneNames.values()));
    }

    /** A zone's name in the game. A zone that is not in the game gets a name that no node has. */
    String zoneName(String zone) {
        String name = zoneNames.get(zone);
        return name != null ? name : "|" + zone;
    }

    private void useNode(String zone, String label, GmnsNode node) {
        String wanted = label.isEmpty() ? node.name() : label;
        boolean keepsId = wanted.isEmpty() ? zone.equals(node.id()) : wanted.equals(node.id());
        String name = keepsId ? nodeName(node.id()) : takeName(zone, wanted);
        nodeNames.put(node.id(), name);
        zoneNames.put(zone, name);
        if (node.centroid()) {
            centroids.add(name);
        } else {
            notes.assumed()
                    .count(
                            "Zones of one node that is not called a centroid, so routes may pass through it",
                            "zone " + zone);
        }
    }

    private void addCentroid(String zone, List<GmnsNode> members) {
        String name = zoneName(zone);
        centroids.add(name);
        Position centre = Position.centre(members.stream()
                .map(GmnsNode::position)
                .filter(Objects::nonNull)
                .toList());
        if (centre != null) {
            positions.put(name, centre);
        }
        TravelTime free = TravelTime.constant(0);
        for (GmnsNode member : members) {
            String node = nodeName(member.id());
            connectors.add(new RoadLink(linkNames.take("Leave " + name + " at node " + node), name, node, free, 0));
            connectors.add(new RoadLink(linkNames.take("Reach " + name + " at node " + node), node, name, free, 0));
        }
        notes.assumed()
                .count(
                        "Zones of many nodes, each given a centroid with connectors of no cost to and from them all",
                        "zone " + zone);
    }

    private String takeName(String zone, String label) {
        String id = UniqueNames.part(zone);
        String name = UniqueNames.part(label);
        if (name.isEmpty() || name.equals(id)) {
            return names.take("Zone " + id);
        }
        return names.take(names.isTaken(name) ? name + " (zone " + id + ")" : name);
    }

    private String nodeName(String id) {
        return Objects.requireNonNull(nodeNames.get(id));
    }
}
