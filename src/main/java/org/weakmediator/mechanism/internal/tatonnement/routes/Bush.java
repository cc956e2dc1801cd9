package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.weakmediator.game.internal.network.RoadGraph;

/**
 * The routes that drivers from one origin may take in one round, with their chances. <em>Bush</em> is the field's word
 * for such a set of links, which has no cycle. {@link RouteChoice} fills it, and uses it again for the next origin.
 *
 * <p>Each <em>entry</em> is a link with its <em>share</em>: the chance that a driver who arrives at the link's end has
 * come by that link (Dial, 1971). A node's entries are consecutive, and come after those of every node that leads to
 * it.
 */
public final class Bush {
    /** A uniform number of 32 bits is used up once the choices made with it have a chance below this. */
    private static final double USED_UP = 0x1p-12;

    final int[] links;
    final int[] tails;
    final int[] heads;
    final double[] shares;

    /** By node, its first entry. */
    final int[] firsts;

    int size;
    int origin;

    /** The result of the last {@link #means} or {@link #greatest}, or the drivers at each node during {@link #load}. */
    private final double[] byNode;

    Bush(RoadGraph graph) {
        links = new int[graph.links()];
        tails = new int[links.length];
        heads = new int[links.length];
        shares = new double[links.length];
        firsts = new int[graph.nodes()];
        byNode = new double[graph.nodes()];
    }

    void set(int entry, int link, int tail, int head, double share) {
        links[entry] = link;
        tails[entry] = tail;
        heads[entry] = head;
        shares[entry] = share;
    }

    /**
     * By node, the expected sum of a number for each link over a route that ends there. It is valid until the next call
     * on this bush.
     */
    public double[] means(double[] byLink) {
        Arrays.fill(byNode, 0);
        for (int entry = 0; entry < size; entry++) {
            byNode[heads[entry]] += shares[entry] * (byNode[tails[entry]] + byLink[links[entry]]);
        }
        return byNode;
    }

    /** As {@link #means}, for the greatest sum over any such route. It is minus infinity at a node with no route. */
    public double[] greatest(double[] byLink) {
        Arrays.fill(byNode, Double.NEGATIVE_INFINITY);
        byNode[origin] = 0;
        for (int entry = 0; entry < size; entry++) {
            double sum = byNode[tails[entry]] + byLink[links[entry]];
            if (sum > byNode[heads[entry]]) {
                byNode[heads[entry]] = sum;
            }
        }
        return byNode;
    }

    /** Adds to each link's load what is expected of so many drivers to each of these nodes. */
    public void load(int[] destinations, double[] drivers, double[] loads) {
        Arrays.fill(byNode, 0);
        for (int i = 0; i < destinations.length; i++) {
            byNode[destinations[i]] = drivers[i];
        }
        for (int entry = size - 1; entry >= 0; entry--) {
            double flow = shares[entry] * byNode[heads[entry]];
            loads[links[entry]] += flow;
            byNode[tails[entry]] += flow;
        }
    }

    /**
     * Draws a route backwards from its destination, and returns how many links it has.
     *
     * @param place a uniform number from 0 to below 1. Each choice uses a part of it, so that evenly spread numbers
     *     give evenly spread routes.
     * @param morePlaces gives another such number for the node at which the last is nearly used up
     * @param backwards receives the links, last first
     */
    public int draw(int destination, double place, IntToDoubleFunction morePlaces, int[] backwards) {
        int length = 0;
        double left = place;
        double chance = 1;
        for (int node = destination; node != origin; ) {
            int entry = firsts[node];
            if (shares[entry] < 1) {
                if (chance < USED_UP) {
                    left = morePlaces.applyAsDouble(node);
                    chance = 1;
                }
                for (; left >= shares[entry] && entry + 1 < size && heads[entry + 1] == node; entry++) {
                    left -= shares[entry];
                }
                left /= shares[entry];
                chance *= shares[entry];
            }
            backwards[length++] = links[entry];
            node = tails[entry];
        }
        return length;
    }
}
