package org.weakmediator.game.internal.network;

import java.util.Arrays;

/**
 * A priority queue of nodes for a shortest-path search: a binary heap in flat arrays. A node may be in it more than
 * once.
 */
public final class NodeHeap {
    private double[] keys = new double[64];
    private int[] nodes = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void add(int node, double key) {
        if (size == nodes.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        int at = size++;
        for (int parent = (at - 1) >> 1; at > 0 && keys[parent] > key; parent = (at - 1) >> 1) {
            keys[at] = keys[parent];
            nodes[at] = nodes[parent];
            at = parent;
        }
        keys[at] = key;
        nodes[at] = node;
    }

    public double lowestKey() {
        return keys[0];
    }

    /** Takes out the node with the lowest key. */
    public int remove() {
        int lowest = nodes[0];
        double key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
            nodes[at] = nodes[child];
            at = child;
        }
        keys[at] = key;
        nodes[at] = nodes[size];
        return lowest;
    }
}
