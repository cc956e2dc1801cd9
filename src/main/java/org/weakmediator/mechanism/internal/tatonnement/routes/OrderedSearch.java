package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.network.NodeHeap;

/**
 * Finds the distance from an origin to every passable node, and sorts those nodes by it. Used by one thread.
 *
 * <p>The order barely changes from one round to the next, so it is quicker to follow the last one and mend what that gets wrong than to run Dijkstra's method afresh. The distances are exact either way. Only the order of nodes at equal distance depends on the past, and no link between two of those has a share.
 */
final class OrderedSearch {
    /** The distance of a node that no route goes on from. Adding a price to it cannot overflow. */
    static final long FAR = Long.MAX_VALUE / 4;

    /** Sorting by insertion gives way to a general sort after this many moves for each node. */
    private static final int MOST_MOVES = 100;

    private final int[] starts;
    private final int[] links;
    private final int[] heads;
    private final NodeHeap heap = new NodeHeap();
    private final long[] distances;
    private final long[] keys;

    OrderedSearch(Junctions junctions) {
        starts = junctions.onward().starts();
        links = junctions.onward().links();
        heads = junctions.onward().others();
        distances = new long[junctions.graph().nodes()];
        keys = new long[distances.length];
    }

    /** By node, the distance in ticks that the last search found. It is {@link #FAR} for a node that is not in the order. */
    long[] distances() {
        return distances;
    }

    /** Searches with no earlier order to follow. Returns the origin and the passable nodes that it reaches, nearest first. */
    int[] search(int origin, long[] ticks) {
        Arrays.fill(distances, FAR);
        distances[origin] = 0;
        heap.add(origin, 0);
        settle(ticks);
        int[] order = IntStream.range(0, distances.length)
                .filter(node -> distances[node] < FAR)
                .toArray();
        sort(order);
        return order;
    }

    /** Searches again at other prices, and sorts the order of an earlier search from the same origin in place. */
    void repair(int[] order, long[] ticks) {
        Arrays.fill(distances, FAR);
        distances[order[0]] = 0;
        long furthest = 0;
        for (int node : order) {
            long distance = distances[node];
            furthest = Math.max(furthest, distance);
            for (int at = starts[node], end = starts[node + 1]; at < end; at++) {
                int head = heads[at];
                long further = distance + ticks[links[at]];
                long saving = further - distances[head];
                // Only a node that is nearer than the furthest one visited can have been visited too soon.
                if (further < furthest && saving < 0) {
                    heap.add(head, (double) further);
                }
                distances[head] += saving & (saving >> 63);
            }
        }
        settle(ticks);
        if (!sortByInsertion(order)) {
            sort(order);
        }
    }

    /** Passes on the distances of the nodes in the heap, nearest first, until none improves. */
    private void settle(long[] ticks) {
        while (!heap.isEmpty()) {
            double key = heap.lowestKey();
            int node = heap.remove();
            long distance = distances[node];
            if (key > (double) distance) {
                continue;
            }
            for (int at = starts[node], end = starts[node + 1]; at < end; at++) {
                long further = distance + ticks[links[at]];
                if (further < distances[heads[at]]) {
                    distances[heads[at]] = further;
                    heap.add(heads[at], (double) further);
                }
            }
        }
    }

    /** Returns false, with the order still unsorted, if that takes too long. */
    private boolean sortByInsertion(int[] order) {
        long movesLeft = (long) MOST_MOVES * order.length;
        keys[0] = 0;
        for (int rank = 1; rank < order.length; rank++) {
            int node = order[rank];
            long key = distances[node];
            int at = rank;
            for (; keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
                order[at] = order[at - 1];
            }
            keys[at] = key;
            order[at] = node;
            movesLeft -= rank - at;
            if (movesLeft < 0) {
                return false;
            }
        }
        return true;
    }

    private void sort(int[] order) {

        int[] sorted = Arrays.stream(order)
                .boxed()
                .sorted(Comparator.comparingLong(node -> distances[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(sorted, 0, order, 0, order.length);
    }
}
