package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.ShortestPaths;
import org.weakmediator.mechanism.internal.steering.CapacityTolls;

/**
 * Estimates the toll at which anyone who can avoid a link would do so: twice what the dearest detour may cost. That is
 * the dearest trip when it keeps to as few links with a capacity as it can, or the few dearest links together if that
 * is more. It sees only smoothed noisy loads and the public game.
 */
final class DetourCeilings implements CapacityTolls.Ceilings {
    /** The most origins that are searched. They are spread evenly over the zones. */
    private static final int MOST_ORIGINS = 32;

    /**
     * So many of the dearest links stand for a detour that the searches miss: one that has capacities too, or is from
     * another origin.
     */
    private static final int DEAREST_LINKS = 8;

    private final NetworkGame game;
    private final int[] origins;
    private final ShortestPaths paths;

    DetourCeilings(NetworkGame game) {
        this.game = game;
        origins = IntStream.range(0, game.zones().size())
                .filter(game.zones()::startsATrip)
                .toArray();
        paths = new ShortestPaths(game.graph());
    }

    @Override
    public IntToDoubleFunction at(IntToDoubleFunction loads) {
        double[] costs = new double[game.links().size()];
        Arrays.setAll(costs, link -> game.links().cost(link, loads.applyAsDouble(link)));
        double all = Arrays.stream(costs).sum();
        double[] shunning = new double[costs.length];
        Arrays.setAll(shunning, link -> costs[link] + (game.capacities().canBePassed(game, link) ? all : 0));
        double dearest = Arrays.stream(costs)
                .sorted()
                .skip(Math.max(0, costs.length - DEAREST_LINKS))
                .sum();
        int searched = Math.min(MOST_ORIGINS, origins.length);
        for (int i = 0; i < searched; i++) {
            dearest = Math.max(dearest, dearestFrom(origins[i * origins.length / searched], shunning, costs));
        }
        double ceiling = dearest > 0 ? 2 * dearest : 1;
        return link -> ceiling;
    }

    /** The highest true cost among an origin's trips, each by the route that is cheapest at other costs. */
    private double dearestFrom(int origin, double[] shunning, double[] costs) {
        paths.search(game.zones().node(origin), shunning);
        double[] paid = new double[game.graph().nodes()];
        for (int rank = 1; rank < paths.reached(); rank++) {
            int link = paths.lastLink(paths.nearest(rank));
            paid[paths.nearest(rank)] = paid[game.graph().tails()[link]] + costs[link];
        }
        return IntStream.range(0, game.zones().size())
                .mapToDouble(zone -> paid[game.zones().node(zone)])
                .max()
                .orElse(0);
    }
}
