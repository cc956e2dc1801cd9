package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.Arrays;
import org.weakmediator.game.internal.network.NodeHeap;
import org.weakmediator.game.internal.network.RoadGraph;

/**
 * Finds the distance from an origin to every node, and the <em>near</em> links: those whose detour is below the cut.
 * Used by one thread.
 *
 * <p>The near links barely change from one round to the next, so it is quicker to follow the last round's and mend what
 * they get wrong than to run Dijkstra's method afresh. The result is exact either way. The loops are flat and have no
 * branch, since the processor could not guess one.
 */
final class NearLinkSearch {
    /** The distance of a node that has no route. Adding a price to it cannot overflow. */
    static final long FAR = Long.MAX_VALUE / 4;

    /** By node, and then by {@link Junctions#exits exit}, the distance in ticks that the last search found. */
    final long[] distances;

    /**
     * The near links that the last search found, in the game's order. Links that no route reaches may be among them.
     */
    final int[] near;

    private final RoadGraph.Adjacency leaving;
    private final boolean[] passable;
    private final int[] exits;
    private final int[] heads;
    private final NodeHeap heap = new NodeHeap();
    private int size;

    NearLinkSearch(Junctions junctions) {
        leaving = junctions.graph().leaving();
        passable = junctions.passable();
        exits = junctions.exits();
        heads = junctions.graph().heads();
        distances = new long[2 * passable.length];
        near = new int[heads.length + 1];
        Arrays.fill(distances, FAR);
    }

    /**
     * Searches, and returns how many links are near.
     *
     * @param guess links to follow first, in order. Any will do, and the last bush from this origin is quickest.
     */
    int search(int origin, long[] ticks, int[] guess, int guesses) {
        Arrays.fill(distances, 0, passable.length, FAR);
        distances[origin] = 0;
        distances[passable.length + origin] = 0;
        for (int i = 0; i < guesses; i++) {
            int link = guess[i];
            long known = distances[heads[link]];
            long saving = distances[exits[link]] + ticks[link] - known;
            distances[heads[link]] = known + (saving & (saving >> 63));
        }
        if (!collect(ticks)) {
            mend(ticks);
            collect(ticks);
        }
        distances[passable.length + origin] = FAR;
        return size;
    }

    /**
     * Lists the links that are near at the present distances. Returns false if one of them is a short cut, so that the
     * distances are wrong.
     */
    private boolean collect(long[] ticks) {
        int count = 0;
        long signs = 0;
        for (int link = 0; link < heads.length; link++) {
            long detour = distances[exits[link]] + ticks[link] - distances[heads[link]];
            signs |= detour;
            near[count] = link;
            count += (int) ((detour - RouteChoice.CUT) >>> 63);
        }
        size = count;
        return signs >= 0;
    }

    /** Takes the short cuts, and passes the savings on, nearest node first, until no distance improves. */
    private void mend(long[] ticks) {
        for (int i = 0; i < size; i++) {
            follow(near[i], distances[exits[near[i]]], ticks);
        }
        while (!heap.isEmpty()) {
            double key = heap.lowestKey();
            int node = heap.remove();
            long distance = distances[node];
            int end = key > (double) distance ? 0 : leaving.starts()[node + 1];
            for (int at = leaving.starts()[node]; at < end; at++) {
                follow(leaving.links()[at], distance, ticks);
            }
        }
    }

    private void follow(int link, long from, long[] ticks) {
        long further = from + ticks[link];
        int head = heads[link];
        if (further < distances[head]) {
            distances[head] = further;
            if (passable[head]) {
                heap.add(head, (double) further);
            }
        }
    }
}
