package org.weakmediator.mechanism.internal.bestresponse.network;

import java.util.Arrays;
import org.weakmediator.game.internal.network.Links;
import org.weakmediator.game.spi.Capacities;

/** The load and cost of each link while drivers switch routes, and how many of them gain by one switch. */
final class Traffic {
    /** A gain counts only beyond this share of the costs that make it up, so that rounding cannot make a circle. */
    static final double ROUNDING = 1e-12;

    private final Links links;
    private final double[] loads;
    private final double[] costs;
    private final boolean[] marked;

    Traffic(Links links, double[] loads) {
        this.links = links;
        this.loads = loads;
        costs = links.costs(loads);
        marked = new boolean[loads.length];
    }

    /** By link, its cost now. It is not a copy. */
    double[] costs() {
        return costs;
    }

    /** What a link would cost with so much more load. */
    double costWith(int link, double more) {
        // Rounding could take a load below its background, where a cost may be negative.
        return links.cost(link, Math.max(links.background()[link], loads[link] + more));
    }

    /** What a link would cost a driver of this weight who joined it: infinity if it has no room for her. */
    double costToJoin(int link, double weight) {
        return links.capacities().fits(link, loads[link] + weight) ? costWith(link, weight) : Double.POSITIVE_INFINITY;
    }

    /**
     * Moves drivers of one weight between two routes for as long as the next one has room and gains, with her own load
     * counted, and her route costs more than the tolerance over the other. Returns how many moved.
     *
     * @param most how many are on the first route
     */
    int shift(int[] from, int[] to, double weight, int most, double tolerance) {
        int[] left = without(from, to);
        int[] joined = without(to, from);
        int willing = 0;
        int unwilling = most + 1;
        while (willing + 1 < unwilling) {
            int tried = Math.min(2 * willing + 1, (willing + unwilling) / 2);
            double moved = (tried - 1) * weight;
            double paid = sum(left, -moved);
            if (hasRoom(joined, moved + weight)
                    && paid * (1 - ROUNDING) > sum(joined, moved + weight)
                    && (tolerance == 0 || paid - sum(joined, moved) > tolerance)) {
                willing = tried;
            } else {
                unwilling = tried;
            }
        }
        if (willing > 0) {
            add(left, -willing * weight);
            add(joined, willing * weight);
        }
        return willing;
    }

    private boolean hasRoom(int[] some, double more) {
        Capacities capacities = links.capacities();
        return capacities.isEmpty() || Arrays.stream(some).allMatch(link -> capacities.fits(link, loads[link] + more));
    }

    private void add(int[] some, double more) {
        for (int link : some) {
            loads[link] += more;
            costs[link] = costWith(link, 0);
        }
    }

    private double sum(int[] some, double more) {
        double sum = 0;
        for (int link : some) {
            sum += costWith(link, more);
        }
        return sum;
    }

    private int[] without(int[] route, int[] other) {
        for (int link : other) {
            marked[link] = true;
        }
        int[] rest = new int[route.length];
        int size = 0;
        for (int link : route) {
            if (!marked[link]) {
                rest[size++] = link;
            }
        }
        for (int link : other) {
            marked[link] = false;
        }
        return Arrays.copyOf(rest, size);
    }
}
