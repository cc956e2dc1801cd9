package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.stream.IntStream;
import org.weakmediator.game.internal.network.RoadGraph;

/**
 * Works out the {@link Bush} of an origin at a round's prices. The result depends on those prices alone. Used by one thread.
 *
 * <p>A link's <em>detour</em> is what the cheapest route through it to its end costs over the cheapest route there. Its weight is e^−detour − e^−5, scaled to be 1 with no detour, and 0 from the <em>cut</em> of 5 on. It must also lead further from the origin, unless no route can pass through its end. A route's chance is in proportion to the product of its links' weights.
 */
public final class RouteChoice {
    /** The cut, in ticks. */
    static final int CUT = 5 * LinkPrices.TICKS_PER_SCORE;

    /** The weight for each detour. StrictMath gives the same bits on every machine. */
    private static final double[] WEIGHTS = IntStream.range(0, CUT)
            .mapToDouble(detour -> (StrictMath.exp(-(double) detour / LinkPrices.TICKS_PER_SCORE) - StrictMath.exp(-5))
                    / (1 - StrictMath.exp(-5)))
            .toArray();

    /** A cap on the total weight of the routes to a node, which can double at every junction and would overflow. */
    private static final double MOST_WEIGHT = 1e100;

    private final int[] starts;
    private final int[] links;
    private final int[] tails;
    private final int[] impassable;
    private final OrderedSearch search;
    private final long[] distances;
    private final double[] routeWeights;
    private final Bush bush;

    /** What is kept of one origin from round to round, to save time. */
    public static final class Origin {
        private final int node;
        private int[] order = {};

        public Origin(int node) {
            this.node = node;
        }
    }

    public RouteChoice(Junctions junctions) {

        RoadGraph graph = junctions.graph();
        starts = graph.entering().starts();
        links = graph.entering().links();
        tails = graph.entering().others();
        impassable = IntStream.range(0, graph.nodes())
                .filter(node -> !junctions.passable()[node])
                .toArray();
        search = new OrderedSearch(junctions);
        distances = search.distances();
        routeWeights = new double[graph.nodes()];
        bush = new Bush(graph);
    }

    /** The origin's bush at these prices. It is valid until the next call. */
    public Bush bush(Origin origin, LinkPrices prices) {
        long[] ticks = prices.ticks();
        if (origin.order.length == 0) {
            origin.order = search.search(origin.node, ticks);
        } else {
            search.repair(origin.order, ticks);
        }
        int[] order = origin.order;
        bush.origin = origin.node;
        routeWeights[origin.node] = 1;
        int size = 0;
        for (int rank = 1; rank < order.length; rank++) {
            long distance = distances[order[rank]];
            size = enter(order[rank], distance, distance, ticks, size);
        }
        for (int node : impassable) {
            long distance = OrderedSearch.FAR;
            for (int at = starts[node]; at < starts[node + 1]; at++) {
                distance = Math.min(distance, distances[tails[at]] + ticks[links[at]]);
            }
            if (node != origin.node && distance < OrderedSearch.FAR) {
                size = enter(node, distance, OrderedSearch.FAR, ticks, size);
            }
        }
        bush.size = size;
        return bush;
    }

    /** Adds a node's entries to a bush of this size, and returns the new size. A link counts only if it starts nearer to the origin than {@code before}. */
    private int enter(int node, long distance, long before, long[] ticks, int first) {
        int size = first;
        for (int at = starts[node], end = starts[node + 1]; at < end; at++) {
            long from = distances[tails[at]];
            // Every link is written, and kept only if both differences are negative. The processor could not guess a
            // branch.
            bush.links[size] = links[at];
            bush.tails[size] = tails[at];
            size += (int) (((from + ticks[links[at]] - distance - CUT) & (from - before)) >>> 63);
        }
        bush.firsts[node] = first;
        if (size == first + 1) {
            bush.heads[first] = node;
            bush.shares[first] = 1;
            routeWeights[node] = routeWeights[bush.tails[first]];
            return size;
        }
        double total = 0;
        for (int entry = first; entry < size; entry++) {
            int tail = bush.tails[entry];
            bush.heads[entry] = node;
            bush.shares[entry] =
                    routeWeights[tail] * WEIGHTS[(int) (distances[tail] + ticks[bush.links[entry]] - distance)];
            total += bush.shares[entry];
        }
        for (int entry = first; entry < size; entry++) {
            bush.shares[entry] /= total;
        }
        routeWeights[node] = Math.min(MOST_WEIGHT, total);
        return size;
    }
}
