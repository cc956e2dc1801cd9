package org.weakmediator.game.internal.network;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the cheapest routes of all permitted trips cost, whether or not anyone makes them. It reads only the public
 * game.
 *
 * @param typical their mean cost, or three times the lower quartile of those above 0 if that is less. So a few remote
 *     zones do not count.
 * @param longest the highest of their costs
 * @param meanLinks the mean number of congestible links on them
 * @param mostLinks the most congestible links on one of them
 * @param mostSteps the most links of any sort on one of them
 */
public record TripCosts(double typical, double longest, double meanLinks, double mostLinks, int mostSteps) {
    /**
     * The most origins that are searched. They are spread evenly over the zones, so with more zones the figures are
     * estimates.
     */
    private static final int MOST_ORIGINS = 64;

    /** @param costs by link */
    public static TripCosts of(NetworkGame game, double[] costs) {
        RoadGraph graph = game.graph();
        Zones zones = game.zones();
        int[] congestible = IntStream.range(0, graph.links())
                .map(link -> game.isCongestible(link) ? 1 : 0)
                .toArray();
        int[] origins =
                IntStream.range(0, zones.size()).filter(zones::startsATrip).toArray();
        int searched = Math.min(MOST_ORIGINS, origins.length);
        ShortestPaths paths = new ShortestPaths(graph);
        DoubleStream.Builder distances = DoubleStream.builder();
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        int[] depths = new int[graph.nodes()];
        int[] steps = new int[graph.nodes()];
        int mostSteps = 0;
        for (int i = 0; i < searched; i++) {
            int origin = origins[i * origins.length / searched];
            paths.search(zones.node(origin), costs);
            depths[zones.node(origin)] = 0;
            steps[zones.node(origin)] = 0;
            for (int rank = 1; rank < paths.reached(); rank++) {
                int link = paths.lastLink(paths.nearest(rank));
                depths[paths.nearest(rank)] = depths[graph.tails()[link]] + congestible[link];
                steps[paths.nearest(rank)] = steps[graph.tails()[link]] + 1;
            }
            for (int destination = 0; destination < zones.size(); destination++) {
                if (zones.hasTrip(origin, destination)) {
                    distances.accept(paths.distance(zones.node(destination)));
                    lengths.accept(depths[zones.node(destination)]);
                    mostSteps = Math.max(mostSteps, steps[zones.node(destination)]);
                }
            }
        }
        double[] sorted = distances.build().sorted().toArray();
        return new TripCosts(
                typical(sorted), sorted[sorted.length - 1], lengths.getAverage(), lengths.getMax(), mostSteps);
    }

    private static double typical(double[] sorted) {
        double[] positive = Arrays.stream(sorted).filter(cost -> cost > 0).toArray();
        return positive.length == 0
                ? 0
                : Math.min(Arrays.stream(sorted).average().orElseThrow(), 3 * positive[positive.length / 4]);
    }
}
