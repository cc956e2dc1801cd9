package org.weakmediator.mechanism.internal.bestresponse.network;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.network.Links;
import org.weakmediator.game.internal.network.NodeHeap;
import org.weakmediator.game.internal.network.RoadGraph;
import org.weakmediator.game.internal.network.ShortestPaths;

/**
 * Finds a driver's best route with her own load counted on the links that she would join, which must have room for her.
 * It need not be the cheapest route at the present loads.
 *
 * <p>It searches backwards from her destination by the A* method. The present distances from her origin guide it, so it
 * looks at little but the routes that are nearly the cheapest.
 */
final class SwitchSearch {
    private final RoadGraph graph;
    private final NodeHeap heap = new NodeHeap();
    private final boolean[] onHerRoute;

    /**
     * By node, the cost from there to her destination, the link that it starts with, and the search that found them.
     */
    private final double[] remaining;

    private final int[] nextLinks;
    private final long[] foundIn;
    private long search;

    SwitchSearch(RoadGraph graph) {
        this.graph = graph;
        onHerRoute = new boolean[graph.links()];
        remaining = new double[graph.nodes()];
        nextLinks = new int[graph.nodes()];
        foundIn = new long[graph.nodes()];
    }

    /**
     * A route by which she would pay less than now, or null if there is none.
     *
     * @param fromOrigin a search from her origin. If loads have changed since, a better route may be missed.
     */
    int @Nullable [] betterThan(int[] route, double weight, Traffic traffic, ShortestPaths fromOrigin) {
        int origin = graph.tails()[route[0]];
        int destination = graph.heads()[route[route.length - 1]];
        double paid = Links.sum(route, traffic.costs()) * (1 - Traffic.ROUNDING);
        mark(route, true);
        search++;
        heap.clear();
        reach(destination, 0, -1, 0);
        RoadGraph.Adjacency entering = graph.entering();
        while (!heap.isEmpty() && foundIn[origin] != search) {
            int node = heap.remove();
            for (int at = entering.starts()[node]; at < entering.starts()[node + 1]; at++) {
                int link = entering.links()[at];
                int tail = entering.others()[at];
                double before = fromOrigin.distance(tail);
                if (graph.leadsOn(tail, origin) && before + traffic.costs()[link] + remaining[node] < paid) {
                    double cost = remaining[node]
                            + (onHerRoute[link] ? traffic.costs()[link] : traffic.costToJoin(link, weight));
                    if (before + cost < paid && (foundIn[tail] != search || cost < remaining[tail])) {
                        reach(tail, cost, link, before);
                    }
                }
            }
        }
        mark(route, false);
        return foundIn[origin] == search
                ? IntStream.iterate(nextLinks[origin], link -> link >= 0, link -> nextLinks[graph.heads()[link]])
                        .toArray()
                : null;
    }

    private void reach(int node, double cost, int nextLink, double before) {
        foundIn[node] = search;
        remaining[node] = cost;
        nextLinks[node] = nextLink;
        heap.add(node, before + cost);
    }

    private void mark(int[] route, boolean on) {
        for (int link : route) {
            onHerRoute[link] = on;
        }
    }
}
