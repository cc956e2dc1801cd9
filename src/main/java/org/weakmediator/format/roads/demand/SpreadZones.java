package org.weakmediator.format.roads.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.format.roads.network.RoadNetwork;

/** Chooses zones for a network that has none, as one from OpenStreetMap often has. */
public final class SpreadZones {
    private static final int MOST_STARTS = 20;

    private SpreadZones() {}

    /**
     * Up to this many nodes that all have routes to each other. Each is the farthest by road from those before it, so
     * they cover the network evenly. They come from its main part, since a map's edge cuts some roads off.
     */
    public static List<String> choose(RoadNetwork network, int count) {
        RoadGraph graph = new RoadGraph(network);
        List<String> nodes = List.copyOf(network.nodes());
        BitSet candidates = mainPart(network, graph, nodes);
        double[] nearest = new double[nodes.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        List<String> zones = new ArrayList<>();
        while (zones.size() < count && !candidates.isEmpty()) {
            int farthest = candidates.stream()
                    .reduce((a, b) -> nearest[b] > nearest[a] ? b : a)
                    .orElseThrow();
            candidates.clear(farthest);
            zones.add(nodes.get(farthest));
            double[] costs = graph.costsFrom(farthest);
            Arrays.setAll(nearest, node -> Math.min(nearest[node], costs[node]));
        }
        return zones;
    }

    /**
     * The largest set of nodes with routes to each other, among the sets that hold one of a few evenly spaced nodes.
     */
    private static BitSet mainPart(RoadNetwork network, RoadGraph graph, List<String> nodes) {
        List<RoadLink> reversed = network.links().stream()
                .map(link -> new RoadLink(link.name(), link.to(), link.from(), link.time(), link.fixed()))
                .toList();
        RoadGraph backwards = new RoadGraph(new RoadNetwork(reversed, Map.of(), network.centroids(), List.of()));
        BitSet largest = new BitSet();
        for (int start = 0; start < nodes.size(); start += Math.max(1, nodes.size() / MOST_STARTS)) {
            BitSet reaching = backwards.reachableFrom(backwards.number(nodes.get(start)));
            BitSet part = new BitSet();
            graph.reachableFrom(start).stream()
                    .filter(node -> reaching.get(backwards.number(nodes.get(node))))
                    .forEach(part::set);
            if (part.cardinality() > largest.cardinality()) {
                largest = part;
            }
        }
        return largest;
    }
}
