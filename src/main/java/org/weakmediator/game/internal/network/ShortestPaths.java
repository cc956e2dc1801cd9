package org.weakmediator.game.internal.network;

import java.util.Arrays;

/**
 * Finds the cheapest route from one origin to every node, by Dijkstra's method. Used by one thread, for any number of
 * searches.
 */
public final class ShortestPaths {
    private final RoadGraph graph;
    private final NodeHeap heap = new NodeHeap();
    private final double[] distances;
    private final int[] lastLinks;
    private final int[] order;
    private int reached;

    public ShortestPaths(RoadGraph graph) {
        this.graph = graph;
        distances = new double[graph.nodes()];
        lastLinks = new int[graph.nodes()];
        order = new int[graph.nodes()];
    }

    /** Searches from a node, at these costs by link. No cost may be negative. */
    public ShortestPaths search(int origin, double[] costs) {
        return search(origin, -1, costs);
    }

    /**
     * The cost of the cheapest route between two nodes. It searches no further than it must, so read nothing else from
     * it.
     */
    public double between(int origin, int destination, double[] costs) {
        return search(origin, destination, costs).distance(destination);
    }

    private ShortestPaths search(int origin, int destination, double[] costs) {
        int[] starts = graph.leaving().starts();
        int[] links = graph.leaving().links();
        int[] heads = graph.leaving().others();
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[origin] = 0;
        reached = 0;
        heap.clear();
        heap.add(origin, 0);
        while (!heap.isEmpty() && (reached == 0 || order[reached - 1] != destination)) {
            double distance = heap.lowestKey();
            int node = heap.remove();
            if (distance > distances[node]) {
                continue;
            }
            order[reached++] = node;
            int end = graph.leadsOn(node, origin) ? starts[node + 1] : 0;
            for (int at = starts[node]; at < end; at++) {
                double further = distance + costs[links[at]];
                if (further < distances[heads[at]]) {
                    distances[heads[at]] = further;
                    lastLinks[heads[at]] = links[at];
                    heap.add(heads[at], further);
                }
            }
        }
        return this;
    }

    /** The cost of the cheapest route to a node, or infinity if there is none. */
    public double distance(int node) {
        return distances[node];
    }

    /** How many nodes have a route, the origin included. */
    public int reached() {
        return reached;
    }

    /** The reached node of this rank in distance. The origin has rank 0. */
    public int nearest(int rank) {
        return order[rank];
    }

    /** The last link of the cheapest route to a reached node other than the origin. */
    public int lastLink(int node) {
        return lastLinks[node];
    }

    /** The links of the cheapest route to a reached node, in order. */
    public int[] route(int destination) {
        if (distances[destination] == Double.POSITIVE_INFINITY) {
            throw new IllegalArgumentException("The search did not reach that node.");
        }
        int length = 0;
        for (int node = destination; node != order[0]; node = graph.tails()[lastLinks[node]]) {
            length++;
        }
        int[] route = new int[length];
        for (int node = destination; node != order[0]; node = graph.tails()[lastLinks[node]]) {
            route[--length] = lastLinks[node];
        }
        return route;
    }
}
