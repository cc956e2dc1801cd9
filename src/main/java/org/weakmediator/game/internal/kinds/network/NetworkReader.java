package org.weakmediator.game.internal.kinds.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weakmediator.game.Names;
import org.weakmediator.game.Range;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.LimitRanges;
import org.weakmediator.game.internal.curve.Curves;
import org.weakmediator.game.internal.network.Links;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.RoadGraph;
import org.weakmediator.game.internal.network.Zones;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.game.spi.SessionGame;

/** Builds a network from a game's JSON, and refuses one that is wrong in itself. */
final class NetworkReader {
    /** The most zones times links that the engine takes, whatever a server allows. A run would last hours. */
    private static final long MOST_ZONE_LINKS = 2_000_000_000L;

    /** The number of each node, in the order in which the links first name them. */
    private final Map<String, Integer> nodes = new LinkedHashMap<>();

    private NetworkReader() {}

    static NetworkGame read(Field game, int seats) {
        return new NetworkReader().build(game, seats);
    }

    private NetworkGame build(Field game, int seats) {
        Field limits = game.get("limits").orEmptyObject();
        Range weights = LimitRanges.positive(limits.get("weight"));
        limits.refuseUnknown();

        List<Field> fields = game.get("links").items();
        Names names = Field.names(fields.stream().map(link -> link.get("name")).toList());
        int[] tails = new int[fields.size()];
        int[] heads = new int[fields.size()];
        for (int link = 0; link < tails.length; link++) {
            tails[link] = addNode(fields.get(link).get("from"));
            heads[link] = addNode(fields.get(link).get("to"));
        }
        Links links = readCosts(fields, names, seats * weights.high());
        fields.forEach(Field::refuseUnknown);

        RoadGraph graph = RoadGraph.of(tails, heads, readThrough(game.get("nodes")));
        Names nodeNames = new Names(List.copyOf(nodes.keySet()));
        return new NetworkGame(seats, graph, links, nodeNames, readZones(game, nodeNames, graph), weights);
    }

    private int addNode(Field field) {
        return nodes.computeIfAbsent(Field.names(List.of(field)).get(0), name -> nodes.size());
    }

    private int knownNode(Field field) {
        Integer node = nodes.get(field.text());
        if (node == null) {
            throw field.invalid("is not an end of any link; check its spelling, or leave it out");
        }
        return node;
    }

    /** @param crowdLoad the most load that the players can add to a link */
    private static Links readCosts(List<Field> fields, Names names, double crowdLoad) {
        Links links = new Links(
                names,
                new Curve[fields.size()],
                new double[fields.size()],
                new double[fields.size()],
                Capacities.read(fields));
        for (int link = 0; link < fields.size(); link++) {
            Field cost = fields.get(link).get("cost");
            Curve curve = Curves.read(cost);
            double background = optionalAmount(fields.get(link).get("background"));
            Range loads = new Range(background, background + crowdLoad);
            if (!(curve.valuesOver(loads).magnitude() + curve.steepest(loads) * crowdLoad
                    < SessionGame.LARGEST_UTILITY)) {
                throw cost.invalid("is too large or too steep to compute with; flatten it");
            }
            if (curve.falls(loads) || curve.at(background) < 0) {
                throw cost.invalid(curve.falls(loads) ? "must never fall as the load grows" : "must never be negative");
            }
            links.curves()[link] = curve;
            links.background()[link] = background;
            links.fixed()[link] = optionalAmount(fields.get(link).get("fixed"));
        }
        return links;
    }

    /**
     * A number that is 0 when left out. The default is not written into the JSON, where thousands of links would repeat
     * it.
     */
    private static double optionalAmount(Field field) {
        return field.isPresent() ? field.number(x -> x >= 0, "at least 0") : 0;
    }

    /**
     * Checks the list of nodes, and returns by node whether a route may pass through it. Only maps use the coordinates.
     */
    private boolean[] readThrough(Field list) {
        boolean[] through = new boolean[nodes.size()];
        Arrays.fill(through, true);
        if (!list.isPresent() || (list.node().isArray() && list.node().isEmpty())) {
            return through;
        }
        List<Field> fields = list.items();
        Field.names(fields.stream().map(node -> node.get("name")).toList());
        for (Field field : fields) {
            int node = knownNode(field.get("name"));
            boolean hasX = field.get("x").isPresent();
            if (field.get("y").isPresent() || hasX) {
                field.get("x").number();
                field.get("y").number();
            }
            through[node] =
                    !field.get("through").isPresent() || field.get("through").flag();
            field.refuseUnknown();
        }
        return through;
    }

    private Zones readZones(Field game, Names nodeNames, RoadGraph graph) {
        Field list = game.get("zones");
        Names names = list.isPresent() ? Field.names(list.items()) : nodeNames;
        int[] zoneNodes = list.isPresent()
                ? list.items().stream().mapToInt(this::knownNode).toArray()
                : IntStream.range(0, graph.nodes()).toArray();
        if ((long) names.size() * graph.links() > MOST_ZONE_LINKS) {
            throw new UnsupportedProblemException("The zones times the links must be at most " + MOST_ZONE_LINKS
                    + ". List fewer places in game.zones.");
        }
        Zones zones = new Zones(names, zoneNodes, graph);
        if (zones.mostLinksNeeded() == 0) {
            throw (list.isPresent() ? list : game.get("links"))
                    .invalid("must allow a trip: no route leads from one zone to another");
        }
        return zones;
    }
}
