package org.weakmediator.game.internal.network;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.weakmediator.game.spi.PublishedLoads;

/**
 * Works out a driver's own bound from her route and the billboard. It is what her route costs over the cheapest, with
 * her own links at their highest cost and all others at their lowest. So the links that two routes share cancel. Used
 * by one thread.
 *
 * <p>It leaves out her own load on the links that she would join, which could only lower her gain.
 */
final class RouteBounds {
    private final RoadGraph graph;
    private final IntToDoubleFunction highest;
    private final double mostRegret;
    private final ShortestPaths paths;

    /** By link, its lowest cost, or its highest while it is on the route in hand. */
    private final double[] costs;

    // The last route and its bound, since neighbouring seats often share one.
    private int[] lastRoute = {};
    private double lastBound;

    /** @param lowest by link, as {@link #lowestCost} gives it. The array is changed during each call. */
    RouteBounds(RoadGraph graph, double[] lowest, IntToDoubleFunction highest, double mostRegret) {
        this.graph = graph;
        this.costs = lowest;
        this.highest = highest;
        this.mostRegret = mostRegret;
        paths = new ShortestPaths(graph);
    }

    static RouteBounds of(NetworkGame game, PublishedLoads published) {
        double[] lowest = new double[game.links().size()];
        Arrays.setAll(lowest, link -> lowestCost(game, published, link));
        return new RouteBounds(
                game.graph(), lowest, link -> highestCost(game, published, link), published.mostRegret());
    }

    /**
     * The least that a link may cost, with its toll. It is infinite if the link is sure to have no room for anyone
     * more.
     */
    static double lowestCost(NetworkGame game, PublishedLoads published, int link) {
        double load = published.range(game, link).low();
        return game.capacities().fits(link, load + game.weightRange().low())
                ? game.links().cost(link, load) + published.tolls()[link]
                : Double.POSITIVE_INFINITY;
    }

    /** The most that a link may cost, with its toll. */
    static double highestCost(NetworkGame game, PublishedLoads published, int link) {
        return game.links().cost(link, published.range(game, link).high())
                + published.tolls()[link];
    }

    double of(int[] route) {
        if (!Arrays.equals(route, lastRoute)) {
            lastBound = search(route);
            lastRoute = route;
        }
        return lastBound;
    }

    private double search(int[] route) {
        double[] lowest = new double[route.length];
        for (int i = 0; i < route.length; i++) {
            lowest[i] = costs[route[i]];
            costs[route[i]] = highest.applyAsDouble(route[i]);
        }
        double gain = Links.sum(route, costs)
                - paths.between(graph.tails()[route[0]], graph.heads()[route[route.length - 1]], costs);
        for (int i = 0; i < route.length; i++) {
            costs[route[i]] = lowest[i];
        }
        return Math.min(gain, mostRegret);
    }
}
