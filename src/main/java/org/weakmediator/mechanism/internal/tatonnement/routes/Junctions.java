package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.network.RoadGraph;

/**
 * Which nodes of a network routes can pass through. Immutable.
 *
 * @param passable by node, whether a route can pass through it. A dead end cannot, since a route never turns back.
 * @param exits by link, the place in a table of distances that says how far away its start is: that node if it is
 *     passable, and otherwise the node plus the number of nodes. A search fills the second half only for its origin, so
 *     that no other route leaves such a node.
 */
public record Junctions(RoadGraph graph, boolean[] passable, int[] exits) {
    public static Junctions of(RoadGraph graph) {
        boolean[] passable = new boolean[graph.nodes()];
        for (int node = 0; node < passable.length; node++) {
            passable[node] = graph.through()[node] && hasTwoNeighbours(graph, node);
        }
        return new Junctions(
                graph,
                passable,
                Arrays.stream(graph.tails())
                        .map(tail -> passable[tail] ? tail : passable.length + tail)
                        .toArray());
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
