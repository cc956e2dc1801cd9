package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is kept of one origin from round to round, to save time: the nodes that it reaches, in order, and its last
 * bush's links. Used by one thread at a time.
 *
 * <p>Only the order of nodes at equal distance depends on the past, and no link between two of those has a share.
 */
public final class Origin {
    /** Sorting by insertion gives way to a general sort after this many moves for each node. */
    private static final int MOST_MOVES = 100;

    final int node;

    /** This node, then the passable nodes that it reaches, nearest first, and then the others that it reaches. */
    int[] order = {};

    int[] links = {};
    int size;

    /** How many of the nodes are kept sorted. */
    private int sorted;

    public Origin(int node) {
        this.node = node;
    }

    /**
     * Brings the order up to date with new distances.
     *
     * @param keys room to work in, for a number for each node
     */
    void sort(long[] distances, boolean[] passable, long[] keys) {
        if (order.length == 0) {
            int[] reached = IntStream.range(0, passable.length)
                    .filter(other -> distances[other] < NearLinkSearch.FAR && other != node)
                    .toArray();
            int[] junctions =
                    Arrays.stream(reached).filter(other -> passable[other]).toArray();
            sorted = 1 + junctions.length;
            order = Stream.of(
                            IntStream.of(node),
                            Arrays.stream(junctions),
                            Arrays.stream(reached).filter(other -> !passable[other]))
                    .flatMapToInt(part -> part)
                    .toArray();
            sortAfresh(distances);
        } else if (!sortByInsertion(distances, keys)) {
            sortAfresh(distances);
        }
    }

    void remember(Bush bush) {
        size = bush.size;
        links = links.length < size ? new int[size + size / 8] : links;
        System.arraycopy(bush.links, 0, links, 0, size);
    }

    /** Returns false, with the order still unsorted, if that takes too long. */
    private boolean sortByInsertion(long[] distances, long[] keys) {
        long movesLeft = (long) MOST_MOVES * sorted;
        keys[0] = 0;
        for (int rank = 1; rank < sorted && movesLeft >= 0; rank++) {
            int next = order[rank];
            long key = distances[next];
            int at = rank;
            for (; keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
                order[at] = order[at - 1];
            }
            keys[at] = key;
            order[at] = next;
            movesLeft -= rank - at;
        }
        return movesLeft >= 0;
    }

    private void sortAfresh(long[] distances) {
        int[] nearestFirst = Arrays.stream(order, 0, sorted)
                .boxed()
                .sorted(Comparator.comparingLong(other -> distances[other]))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(nearestFirst, 0, order, 0, sorted);
    }
}
