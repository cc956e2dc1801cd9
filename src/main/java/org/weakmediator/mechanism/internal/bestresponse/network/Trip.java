package org.weakmediator.mechanism.internal.bestresponse.network;

import java.util.Arrays;
import org.weakmediator.game.internal.network.RouteProfile;

/**
 * The drivers who share an origin, a destination and a weight, with how many of them take each route. They are never
 * told apart, so a million cost no more than one.
 */
final class Trip {
    final int destination;
    final double weight;

    private int[][] routes = {};
    private int[] counts = {};

    // How far handOut has got: the route, and how many of its drivers it has seated.
    private int nextRoute;
    private int seated;

    /** @param destination a node */
    Trip(int destination, double weight) {
        this.destination = destination;
        this.weight = weight;
    }

    /** How many routes it holds. Some may have no driver. */
    int routes() {
        return routes.length;
    }

    int[] route(int index) {
        return routes[index];
    }

    int count(int index) {
        return counts[index];
    }

    void remove(int index, int drivers) {
        counts[index] -= drivers;
    }

    /** Makes {@link #handOut} start again from the first route. */
    void rewind() {
        nextRoute = 0;
        seated = 0;
    }

    /** Gives the next drivers' routes to so many consecutive seats. */
    void handOut(RouteProfile profile, int firstSeat, int seats) {
        for (int done = 0; done < seats; ) {
            if (seated == counts[nextRoute]) {
                nextRoute++;
                seated = 0;
            }
            int taken = Math.min(counts[nextRoute] - seated, seats - done);
            profile.fill(firstSeat + done, taken, routes[nextRoute]);
            seated += taken;
            done += taken;
        }
    }

    /** Puts drivers on a route. A new route takes the place of one that has none. */
    void add(int[] route, int drivers) {
        int free = routes.length;
        for (int index = 0; index < routes.length; index++) {
            if (Arrays.equals(routes[index], route)) {
                counts[index] += drivers;
                return;
            }
            free = counts[index] == 0 ? index : free;
        }
        if (free == routes.length) {
            routes = Arrays.copyOf(routes, free + 1);
            counts = Arrays.copyOf(counts, free + 1);
        }
        routes[free] = route;
        counts[free] = drivers;
    }
}
