package org.weakmediator.game.internal.network;

import java.util.Arrays;

/**
 * The shape of a road network: its nodes and one-way links, in flat arrays for speed. Nodes and links are numbered from
 * 0, and links in the game's order. Callers must not change the arrays.
 *
 * @param tails by link, the node where it starts
 * @param heads by link, the node where it ends
 * @param through by node, whether a route may pass through it. Otherwise a route may only start or end there.
 * @param leaving each node's outgoing links
 * @param entering each node's incoming links
 */
public record RoadGraph(int[] tails, int[] heads, boolean[] through, Adjacency leaving, Adjacency entering) {
    /**
     * Links grouped by the node at one of their ends. A node's links are at the positions from {@code starts[node]} to
     * below {@code starts[node + 1]}, in the game's order.
     *
     * @param links the link at each position
     * @param others the node at the other end of that link
     */
    public record Adjacency(int[] starts, int[] links, int[] others) {
        static Adjacency of(int nodes, int[] ends, int[] otherEnds) {
            int[] starts = new int[nodes + 1];
            for (int end : ends) {
                starts[end + 1]++;
            }
            for (int node = 0; node < nodes; node++) {
                starts[node + 1] += starts[node];
            }
            int[] next = Arrays.copyOf(starts, nodes);
            int[] links = new int[ends.length];
            for (int link = 0; link < ends.length; link++) {
                links[next[ends[link]]++] = link;
            }
            return new Adjacency(
                    starts,
                    links,
                    Arrays.stream(links).map(link -> otherEnds[link]).toArray());
        }
    }

    public static RoadGraph of(int[] tails, int[] heads, boolean[] through) {
        return new RoadGraph(
                tails,
                heads,
                through,
                Adjacency.of(through.length, tails, heads),
                Adjacency.of(through.length, heads, tails));
    }

    public int nodes() {
        return through.length;
    }

    public int links() {
        return tails.length;
    }

    /** Whether a route from the origin may go on from this node. */
    public boolean leadsOn(int node, int origin) {
        return through[node] || node == origin;
    }
}
