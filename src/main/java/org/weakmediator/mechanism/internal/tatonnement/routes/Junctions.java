package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.network.RoadGraph;

/**
 * The part of a network that routes can pass through, laid out for {@link OrderedSearch}. Immutable.
 *
 * @param passable by node, whether a route can pass through it. A dead end cannot, since a route never turns back.
 * @param onward each node's links to passable nodes
 */
public record Junctions(RoadGraph graph, boolean[] passable, RoadGraph.Adjacency onward) {
    public static Junctions of(RoadGraph graph) {
        boolean[] passable = new boolean[graph.nodes()];
        for (int node = 0; node < passable.length; node++) {
            passable[node] = graph.through()[node] && hasTwoNeighbours(graph, node);
        }
        RoadGraph.Adjacency leaving = graph.leaving();
        int[] links = Arrays.stream(leaving.links())
                .filter(link -> passable[graph.heads()[link]])
                .toArray();
        int[] starts = new int[graph.nodes() + 1];
        for (int link : links) {
            starts[graph.tails()[link] + 1]++;
        }
        for (int node = 0; node < passable.length; node++) {
            starts[node + 1] += starts[node];
        }
        int[] heads = Arrays.stream(links).map(link -> graph.heads()[link]).toArray();
        return new Junctions(graph, passable, new RoadGraph.Adjacency(starts, links, heads));
    }

    private static boolean hasTwoNeighbours(RoadGraph graph, int node) {
        return IntStream.concat(neighbours(graph.leaving(), node), neighbours(graph.entering(), node))
                        .distinct()
                        .count()
                > 1;
    }

    private static IntStream neighbours(RoadGraph.Adjacency adjacency, int node) {
        return Arrays.stream(
                adjacency.others(), adjacency.starts()[node], adjacency.starts()[node + 1]);
    }
}
