package org.weakmediator.mechanism.internal.bestresponse.network;

import java.util.Arrays;
import java.util.List;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.network.Links;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.ShortestPaths;
import org.weakmediator.mechanism.Checkpoint;

/**
 * Moves drivers towards an equilibrium. Origin by origin, those on a dearer route switch to a cheaper one for as long
 * as each of them gains by it.
 */
final class RouteDynamics {
    /**
     * A <em>sweep</em> gives every driver a turn. Where the moves may never end, they stop after this many with no
     * clear fall in the regret.
     */
    private static final int PATIENT_SWEEPS = 30;

    private static final double CLEAR_PROGRESS = 0.99;

    /** {@link #approach} ends once the regret is below this share of the total cost. */
    private static final double NEAR = 1e-4;

    private final NetworkGame game;
    private final RouteCounts counts;
    private final Checkpoint checkpoint;
    private final ShortestPaths paths;
    private final SwitchSearch switches;

    // The sums over all drivers, each as she began her turn in the last sweep.
    private double totalRegret;
    private double totalCost;

    RouteDynamics(NetworkGame game, RouteCounts counts, Checkpoint checkpoint) {
        this.game = game;
        this.counts = counts;
        this.checkpoint = checkpoint;
        paths = new ShortestPaths(game.graph());
        switches = new SwitchSearch(game.graph());
    }

    /**
     * Plays until nobody whose regret is over the tolerance gains by a switch, and returns whether that came about.
     *
     * <p>It must if all weights are equal or all costs are straight lines, since the game then has a potential.
     */
    boolean settle(double tolerance) {
        boolean ends =
                counts.hasEqualWeights() || Arrays.stream(game.links().curves()).allMatch(Curve::isStraight);
        return play(game.links(), tolerance, ends ? Integer.MAX_VALUE : PATIENT_SWEEPS, 0);
    }

    /** Plays until the drivers are near an equilibrium of other costs, such as those with tolls. */
    void approach(Links links) {
        play(links, 0, PATIENT_SWEEPS, NEAR);
    }

    /** Makes up to so many sweeps at other costs. */
    void sweepAt(Links links, int sweeps) {
        boolean moved = true;
        for (int i = 0; moved && i < sweeps; i++) {
            moved = sweep(new Traffic(links, counts.loads()), 0);
        }
    }

    /** Plays at other costs until nobody moves, or the moves stop helping. */
    void settleAt(Links links) {
        play(links, 0, PATIENT_SWEEPS, 0);
    }

    private boolean play(Links links, double tolerance, int patience, double near) {
        double milestone = Double.POSITIVE_INFINITY;
        for (int idle = 0; idle < patience; idle++) {
            if (!sweep(new Traffic(links, counts.loads()), tolerance) || totalRegret < near * totalCost) {
                return true;
            }
            if (totalRegret < CLEAR_PROGRESS * milestone) {
                milestone = totalRegret;
                idle = 0;
            }
        }
        return false;
    }

    /** Returns whether anyone moved. */
    private boolean sweep(Traffic traffic, double tolerance) {
        boolean moved = false;
        totalRegret = 0;
        totalCost = 0;
        for (int origin = 0; origin < game.zones().size(); origin++) {
            List<Trip> trips = counts.from(origin);
            if (!trips.isEmpty()) {
                checkpoint.check();
                paths.search(game.zones().node(origin), traffic.costs());
            }
            for (Trip trip : trips) {
                for (int index = 0; index < trip.routes(); index++) {
                    moved |= trip.count(index) > 0 && turn(trip, index, traffic, tolerance);
                }
            }
        }
        return moved;
    }

    /** Lets a trip's drivers leave one route, and returns whether any did. */
    private boolean turn(Trip trip, int index, Traffic traffic, double tolerance) {
        int[] route = trip.route(index);
        double cost = Links.sum(route, traffic.costs());
        double regret = cost * (1 - Traffic.ROUNDING) - paths.distance(trip.destination);
        totalCost += trip.count(index) * cost;
        totalRegret += trip.count(index) * Math.max(0, regret);
        if (regret <= tolerance) {
            return false;
        }
        if (move(trip, index, paths.route(trip.destination), traffic, tolerance, trip.count(index))) {
            return true;
        }
        int[] better = switches.betterThan(route, trip.weight, traffic, paths);
        // Under a tolerance one driver moves at a time, since only the cheapest route shows when the regret is within
        // it.
        if (better == null
                || (!game.capacities().isEmpty() && cost - Links.sum(better, traffic.costs()) <= tolerance)) {
            return false;
        }
        return move(trip, index, better, traffic, 0, tolerance > 0 ? 1 : trip.count(index));
    }

    private static boolean move(Trip trip, int index, int[] to, Traffic traffic, double tolerance, int most) {
        int movers = traffic.shift(trip.route(index), to, trip.weight, most, tolerance);
        if (movers > 0) {
            trip.remove(index, movers);
            trip.add(to, movers);
        }
        return movers > 0;
    }
}
