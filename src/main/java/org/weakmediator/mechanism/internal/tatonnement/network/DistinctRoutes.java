package org.weakmediator.mechanism.internal.tatonnement.network;

import org.jspecify.annotations.Nullable;

/**
 * Keeps one array for each route that is drawn, so that the drivers who take it share it in memory and in storage. It
 * is a hash table that is searched with no allocation.
 */
final class DistinctRoutes {
    private int[] @Nullable [] routes = new int[64][];
    private int[] hashes = new int[routes.length];
    private int size;

    /** The route with these links, which are given last first. */
    int[] of(int[] backwards, int length) {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = (hash + backwards[i] + 1) * 0x9E3779B9;
        }
        hash ^= hash >>> 16;
        int slot = hash & (routes.length - 1);
        for (int[] known = routes[slot]; known != null; known = routes[slot]) {
            if (hashes[slot] == hash && isReverse(known, backwards, length)) {
                return known;
            }
            slot = (slot + 1) & (routes.length - 1);
        }
        int[] route = new int[length];
        for (int i = 0; i < length; i++) {
            route[i] = backwards[length - 1 - i];
        }
        routes[slot] = route;
        hashes[slot] = hash;
        if (2 * ++size > routes.length) {
            grow();
        }
        return route;
    }

    private static boolean isReverse(int[] route, int[] backwards, int length) {
        boolean same = route.length == length;
        for (int i = 0; same && i < length; i++) {
            same = route[i] == backwards[length - 1 - i];
        }
        return same;
    }

    private void grow() {
        int[] @Nullable [] oldRoutes = routes;
        int[] oldHashes = hashes;
        routes = new int[4 * oldRoutes.length][];
        hashes = new int[routes.length];
        for (int old = 0; old < oldRoutes.length; old++) {
            if (oldRoutes[old] != null) {
                int slot = oldHashes[old] & (routes.length - 1);
                while (routes[slot] != null) {
                    slot = (slot + 1) & (routes.length - 1);
                }
                routes[slot] = oldRoutes[old];
                hashes[slot] = oldHashes[old];
            }
        }
    }
}
