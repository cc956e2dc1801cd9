package org.weakmediator.game.internal.network;

import java.util.Arrays;

/**
 * Finds the cheapest route that has room for a driver, at fixed loads. The links that she is on always have room for
 * her. Used by one thread.
 */
final class RoutesWithRoom {
    private final NetworkGame game;
    private final double[] loads;
    private final double[] costs;
    private final ShortestPaths paths;

    /** The costs for the last driver who was asked about: infinite where she had no room. */
    private final double[] hers;

    RoutesWithRoom(NetworkGame game, double[] loads, double[] costs) {
        this.game = game;
        this.loads = loads;
        this.costs = costs;
        paths = new ShortestPaths(game.graph());
        hers = costs.clone();
    }

    /** Whether every link of a route could take one more driver of this weight. */
    boolean hasRoom(int[] route, double weight) {
        return Arrays.stream(route).allMatch(link -> game.capacities().fits(link, loads[link] + weight));
    }

    /** The cost of the cheapest route that a driver on this one could switch to, or stay on. */
    double cheapest(int[] route, double weight) {
        for (int link : game.capacities().limited()) {
            hers[link] = game.capacities().fits(link, loads[link] + weight) ? costs[link] : Double.POSITIVE_INFINITY;
        }
        for (int link : route) {
            hers[link] = costs[link];
        }
        return paths.between(game.graph().tails()[route[0]], game.graph().heads()[route[route.length - 1]], hers);
    }
}
