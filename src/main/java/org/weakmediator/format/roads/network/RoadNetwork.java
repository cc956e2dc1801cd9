package org.weakmediator.format.roads.network;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A road network, with the names that its game will have.
 *
 * @param positions where the nodes are, as far as the files say
 * @param centroids the nodes where a route may only start or end
 * @param zones the nodes where trips start and end, each of them an end of some link. It is empty if the files name
 *     none.
 */
public record RoadNetwork(
        List<RoadLink> links, Map<String, Position> positions, Set<String> centroids, List<String> zones) {
    /** The ends of some links, in the order in which they first appear. */
    public static Set<String> nodesOf(List<RoadLink> links) {
        Set<String> nodes = new LinkedHashSet<>();
        for (RoadLink link : links) {
            nodes.add(link.from());
            nodes.add(link.to());
        }
        return nodes;
    }

    public Set<String> nodes() {
        return nodesOf(links);
    }

    public RoadNetwork withZones(List<String> newZones) {
        return new RoadNetwork(links, positions, centroids, newZones);
    }

    /** The network as a session's {@code game}. */
    public ObjectNode toJson() {
        ObjectNode game = Json.MAPPER.createObjectNode().put("kind", "network").put("unit", "minutes");
        ArrayNode linkList = game.putArray("links");
        for (RoadLink link : links) {
            ObjectNode json = linkList.addObject()
                    .put("name", link.name())
                    .put("from", link.from())
                    .put("to", link.to());
            json.set("cost", link.time().toJson());
            if (link.fixed() > 0) {
                json.put("fixed", link.fixed());
            }
        }
        ArrayNode nodeList = Json.MAPPER.createArrayNode();
        for (String node : nodes()) {
            ObjectNode json = Json.MAPPER.createObjectNode().put("name", node);
            Position position = positions.get(node);
            if (position != null) {
                json.put("x", position.x()).put("y", position.y());
            }
            if (centroids.contains(node)) {
                json.put("through", false);
            }
            if (json.size() > 1) {
                nodeList.add(json);
            }
        }
        if (!nodeList.isEmpty()) {
            game.set("nodes", nodeList);
        }
        zones.forEach(game.putArray("zones")::add);
        return game;
    }
}
