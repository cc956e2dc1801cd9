package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.network.RoadGraph;

/**
 * Works out the {@link Bush} of an origin at a round's prices. The result depends on those prices alone. Used by one
 * thread.
 *
 * <p>A link's <em>detour</em> is what the cheapest route through it to its end costs over the cheapest route there. Its
 * weight is e^−detour − e^−5, scaled to be 1 with no detour, and 0 from the <em>cut</em> of 5 on. It must also lead
 * further from the origin, unless no route can pass through its end. A route's chance is in proportion to the product
 * of its links' weights.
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

    private static final int END = -1;

    private final int[] tails;
    private final int[] heads;
    private final boolean[] passable;
    private final NearLinkSearch search;
    private final long[] distances;
    private final long[] keys;
    private final double[] routeWeights;
    private final Bush bush;

    // Each node's links of positive weight, as a list in the game's order: by node the first, and by link the next.
    private final int[] firstLinks;
    private final int[] nextLinks;

    /**
     * By node, how much further from the origin a link into it may start: not at all, unless no route can pass through
     * it.
     */
    private final long[] leeways;

    public RouteChoice(Junctions junctions) {
        RoadGraph graph = junctions.graph();
        tails = graph.tails();
        heads = graph.heads();
        passable = junctions.passable();
        search = new NearLinkSearch(junctions);
        distances = search.distances;
        keys = new long[graph.nodes()];
        routeWeights = new double[graph.nodes()];
        bush = new Bush(graph);
        firstLinks = new int[graph.nodes()];
        nextLinks = new int[graph.links()];
        leeways = IntStream.range(0, graph.nodes())
                .mapToLong(node -> passable[node] ? 0 : CUT)
                .toArray();
    }

    /** The origin's bush at these prices. It is valid until the next call. */
    public Bush bush(Origin origin, LinkPrices prices) {
        long[] ticks = prices.ticks();
        listByHead(search.search(origin.node, ticks, origin.links, origin.size));
        origin.sort(distances, passable, keys);
        int[] order = origin.order;
        routeWeights[origin.node] = 1;
        int size = 0;
        for (int rank = 1; rank < order.length; rank++) {
            int node = order[rank];
            int link = firstLinks[node];
            bush.firsts[node] = size;
            if (nextLinks[link] == END) {
                bush.set(size++, link, tails[link], node, 1);
                routeWeights[node] = routeWeights[tails[link]];
            } else {
                size = share(node, ticks, size);
            }
        }
        bush.origin = origin.node;
        bush.size = size;
        origin.remember(bush);
        return bush;
    }

    private void listByHead(int nearLinks) {
        Arrays.fill(firstLinks, END);
        for (int i = nearLinks - 1; i >= 0; i--) {
            int link = search.near[i];
            int head = heads[link];
            if (distances[tails[link]] < distances[head] + leeways[head]) {
                nextLinks[link] = firstLinks[head];
                firstLinks[head] = link;
            }
        }
    }

    /** Adds the entries of a node with several links to a bush of this size, and returns the new size. */
    private int share(int node, long[] ticks, int first) {
        int size = first;
        double total = 0;
        for (int link = firstLinks[node]; link != END; link = nextLinks[link]) {
            int tail = tails[link];
            double weight = routeWeights[tail] * WEIGHTS[(int) (distances[tail] + ticks[link] - distances[node])];
            bush.set(size++, link, tail, node, weight);
            total += weight;
        }
        for (int entry = first; entry < size; entry++) {
            bush.shares[entry] /= total;
        }
        routeWeights[node] = Math.min(MOST_WEIGHT, total);
        return size;
    }
}
