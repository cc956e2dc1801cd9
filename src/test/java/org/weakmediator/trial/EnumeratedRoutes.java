package org.weakmediator.trial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.weakmediator.game.internal.network.RoadGraph;
import org.weakmediator.mechanism.internal.tatonnement.routes.Junctions;

/**
 * Lists every route from one origin, and gives each the chance that docs/mechanisms/networks.md defines. For small
 * graphs only.
 */
public final class EnumeratedRoutes {
    private final RoadGraph graph;
    private final boolean[] passable;
    private final int origin;
    private final long[] ticks;
    private final Map<Integer, List<List<Integer>>> routes = new HashMap<>();

    public EnumeratedRoutes(RoadGraph graph, int origin, long[] ticks) {
        this.graph = graph;
        passable = Junctions.of(graph).passable();
        this.origin = origin;
        this.ticks = ticks;
        extend(origin, List.of(), Set.of(origin));
    }

    /** The routes to a node that have a chance, each as its links in order. */
    public Map<List<Integer>, Double> chances(int destination) {
        Map<List<Integer>, Double> chances = new HashMap<>();
        for (List<Integer> route : routes.getOrDefault(destination, List.of())) {
            double weight = route.stream().mapToDouble(this::weight).reduce(1, (one, other) -> one * other);
            if (weight > 0) {
                chances.put(route, weight);
            }
        }
        double total =
                chances.values().stream().mapToDouble(Double::doubleValue).sum();
        chances.replaceAll((route, weight) -> weight / total);
        return chances;
    }

    /** By link, the chance that a trip to this node uses it. */
    public double[] uses(int destination) {
        double[] uses = new double[graph.links()];
        chances(destination).forEach((route, chance) -> route.forEach(link -> uses[link] += chance));
        return uses;
    }

    private double weight(int link) {
        int head = graph.heads()[link];
        long from = distance(graph.tails()[link]);
        double detour = (from + ticks[link] - distance(head)) / 32.0;
        boolean onward = from < distance(head) || !passable[head];
        return onward && detour < 5 ? (Math.exp(-detour) - Math.exp(-5)) / (1 - Math.exp(-5)) : 0;
    }

    private long distance(int node) {
        return node == origin
                ? 0
                : routes.get(node).stream()
                        .mapToLong(route ->
                                route.stream().mapToLong(link -> ticks[link]).sum())
                        .min()
                        .orElseThrow();
    }

    private void extend(int node, List<Integer> route, Set<Integer> visited) {
        routes.computeIfAbsent(node, unused -> new ArrayList<>()).add(route);
        for (int link = 0; link < graph.links() && (node == origin || graph.through()[node]); link++) {
            int head = graph.heads()[link];
            if (graph.tails()[link] == node && !visited.contains(head)) {
                extend(
                        head,
                        Stream.concat(route.stream(), Stream.of(link)).toList(),
                        Stream.concat(visited.stream(), Stream.of(head)).collect(Collectors.toSet()));
            }
        }
    }
}
