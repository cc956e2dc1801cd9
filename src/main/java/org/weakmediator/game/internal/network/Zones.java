package org.weakmediator.game.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import org.weakmediator.game.Names;

/**
 * The places where trips may start and end, and which of them have a route to which. Zones are numbered from 0, in the
 * game's order.
 *
 * <p>Every pair is worked out in advance. If each origin were searched when it was first reported, the time of a reply
 * would show whether someone else had reported it.
 */
public final class Zones {
    private final Names names;
    private final int[] nodes;
    private final BitSet[] reachable;
    private int mostLinksNeeded;

    /** @param nodes the node of each zone */
    public Zones(Names names, int[] nodes, RoadGraph graph) {
        this.names = names;
        this.nodes = nodes;
        reachable = new BitSet[nodes.length];
        int[] depths = new int[graph.nodes()];
        int[] queue = new int[graph.nodes()];
        for (int origin = 0; origin < nodes.length; origin++) {
            searchBreadthFirst(graph, nodes[origin], depths, queue);
            reachable[origin] = new BitSet(nodes.length);
            for (int destination = 0; destination < nodes.length; destination++) {
                reachable[origin].set(destination, depths[nodes[destination]] > 0);
                mostLinksNeeded = Math.max(mostLinksNeeded, depths[nodes[destination]]);
            }
        }
    }

    public Names names() {
        return names;
    }

    public int size() {
        return nodes.length;
    }

    public int node(int zone) {
        return nodes[zone];
    }

    /** Whether a trip is permitted: the two zones differ, and a route leads from the first to the second. */
    public boolean hasTrip(int origin, int destination) {
        return reachable[origin].get(destination);
    }

    public boolean startsATrip(int origin) {
        return !reachable[origin].isEmpty();
    }

    /** The fewest links that are enough for every trip. It is 0 when there is no trip at all. */
    public int mostLinksNeeded() {
        return mostLinksNeeded;
    }

    /** Writes the fewest links from the origin to each node, or -1 where there is no route. */
    private static void searchBreadthFirst(RoadGraph graph, int origin, int[] depths, int[] queue) {
        int[] starts = graph.leaving().starts();
        int[] heads = graph.leaving().others();
        Arrays.fill(depths, -1);
        depths[origin] = 0;
        queue[0] = origin;
        for (int done = 0, size = 1; done < size; done++) {
            int node = queue[done];
            int end = graph.leadsOn(node, origin) ? starts[node + 1] : 0;
            for (int at = starts[node]; at < end; at++) {
                if (depths[heads[at]] < 0) {
                    depths[heads[at]] = depths[node] + 1;
                    queue[size++] = heads[at];
                }
            }
        }
    }
}
