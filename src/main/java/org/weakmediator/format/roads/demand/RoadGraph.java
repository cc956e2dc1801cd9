package org.weakmediator.format.roads.demand;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.format.roads.network.RoadNetwork;

/** A network's links by the node that they leave, for finding where routes go. Nodes are numbered from 0. */
final class RoadGraph {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final BitSet centroids = new BitSet();

    // The links that leave node n are those from firstLink[n] up to firstLink[n + 1].
    private final int[] firstLink;
    private final int[] heads;
    private final double[] costs;

    private record Arrival(int node, double cost) {}

    RoadGraph(RoadNetwork network) {
        for (String node : network.nodes()) {
            centroids.set(numbers.size(), network.centroids().contains(node));
            numbers.put(node, numbers.size());
        }
        firstLink = new int[numbers.size() + 1];
        network.links().forEach(link -> firstLink[number(link.from()) + 1]++);
        Arrays.parallelPrefix(firstLink, Integer::sum);
        heads = new int[network.links().size()];
        costs = new double[heads.length];
        int[] next = firstLink.clone();
        for (RoadLink link : network.links()) {
            int index = next[number(link.from())]++;
            heads[index] = number(link.to());
            costs[index] = link.time().whenEmpty() + link.fixed();
        }
    }

    /** A node's number, or -1 if the network has no such node. */
    int number(String node) {
        return numbers.getOrDefault(node, -1);
    }

    /** The nodes that have a route from an origin, and the origin itself. */
    BitSet reachableFrom(int origin) {
        BitSet reached = new BitSet();
        int[] queue = new int[numbers.size()];
        int size = 0;
        queue[size++] = origin;
        reached.set(origin);
        for (int i = 0; i < size; i++) {
            for (int link = firstLink[queue[i]]; link < firstLink[queue[i] + 1]; link++) {
                int head = heads[link];
                if (!reached.get(head) && !centroids.get(head)) {
                    queue[size++] = head;
                }
                reached.set(head);
            }
        }
        return reached;
    }

    /** The cost of the cheapest route on empty roads to each node, which is infinite where there is no route. */
    double[] costsFrom(int origin) {
        double[] best = new double[numbers.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        best[origin] = 0;
        PriorityQueue<Arrival> queue = new PriorityQueue<>(Comparator.comparingDouble(Arrival::cost));
        queue.add(new Arrival(origin, 0));
        while (!queue.isEmpty()) {
            Arrival at = queue.remove();
            if (at.cost() > best[at.node()]) {
                continue;
            }
            for (int link = firstLink[at.node()]; link < firstLink[at.node() + 1]; link++) {
                int head = heads[link];
                double cost = at.cost() + costs[link];
                if (cost < best[head]) {
                    best[head] = cost;
                    if (!centroids.get(head)) {
                        queue.add(new Arrival(head, cost));
                    }
                }
            }
        }
        return best;
    }
}
