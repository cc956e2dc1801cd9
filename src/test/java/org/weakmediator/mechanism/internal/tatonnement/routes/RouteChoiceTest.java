package org.weakmediator.mechanism.internal.tatonnement.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weakmediator.game.internal.network.RoadGraph;
import org.weakmediator.trial.EnumeratedRoutes;
import org.weakmediator.trial.Roads;

class RouteChoiceTest {
    /**
     * Each origin is kept from one set of prices to the next, however unlike, so this also shows that the past has no
     * say.
     */
    @Test
    void aBushHasTheSharesAndLengthsOfTheEnumeratedRoutes() {
        for (int seed = 0; seed < 40; seed++) {
            RoadGraph graph = Roads.game(Roads.random(seed, 4 + seed % 5, 1)).graph();
            RouteChoice choice = new RouteChoice(Junctions.of(graph));
            SplittableRandom random = new SplittableRandom(seed);
            double[] lengths = random.doubles(graph.links()).toArray();
            for (int node = 0; node < graph.nodes(); node++) {
                Origin origin = new Origin(node);
                for (long most : new long[] {2, 60, 400, 100}) {
                    long[] ticks = random.longs(graph.links(), 1, most).toArray();
                    check(
                            graph,
                            choice.bush(origin, new LinkPrices(1, ticks)),
                            new EnumeratedRoutes(graph, node, ticks),
                            lengths);
                }
            }
        }
    }

    private static void check(RoadGraph graph, Bush bush, EnumeratedRoutes routes, double[] lengths) {
        for (int node = 0; node < graph.nodes(); node++) {
            double[] uses = routes.uses(node);
            double[] loads = new double[graph.links()];
            bush.load(new int[] {node}, new double[] {1}, loads);
            assertThat(loads).containsExactly(uses, within(1e-12));
            assertThat(bush.means(lengths)[node])
                    .isCloseTo(
                            IntStream.range(0, uses.length)
                                    .mapToDouble(link -> uses[link] * lengths[link])
                                    .sum(),
                            within(1e-12));
            double longest = routes.chances(node).keySet().stream()
                    .mapToDouble(route ->
                            route.stream().mapToDouble(link -> lengths[link]).sum())
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            assertThat(bush.greatest(lengths)[node]).isCloseTo(longest, within(1e-12));
        }
    }

    @Test
    void evenlySpreadNumbersDrawEachRouteWithItsChance() {
        int draws = 2000;
        for (int seed = 0; seed < 20; seed++) {
            RoadGraph graph = Roads.game(Roads.random(seed, 7, 1)).graph();
            SplittableRandom random = new SplittableRandom(seed);
            long[] ticks = random.longs(graph.links(), 1, 50).toArray();
            Bush bush = new RouteChoice(Junctions.of(graph)).bush(new Origin(0), new LinkPrices(1, ticks));
            for (int node = 1; node < graph.nodes(); node++) {
                Map<List<Integer>, Double> chances = new EnumeratedRoutes(graph, 0, ticks).chances(node);
                Map<List<Integer>, Double> drawn = new HashMap<>();
                int[] backwards = new int[graph.nodes()];
                for (int i = 0; i < draws && !chances.isEmpty(); i++) {
                    int length = bush.draw(node, (i + 0.5) / draws, unused -> random.nextDouble(), backwards);
                    drawn.merge(
                            IntStream.range(0, length)
                                    .mapToObj(step -> backwards[length - 1 - step])
                                    .toList(),
                            1.0 / draws,
                            Double::sum);
                }
                assertThat(chances.keySet()).containsAll(drawn.keySet());
                chances.forEach((route, chance) ->
                        assertThat(drawn.getOrDefault(route, 0.0)).isCloseTo(chance, within(1.5 / draws)));
            }
        }
    }

    /** There are 2^1200 routes: more than a double can count, and more than one random number can choose among. */
    @Test
    void aLongLadderOfEqualChoicesIsSplitEvenlyFromEndToEnd() {
        int rungs = 1200;
        boolean[] through = new boolean[rungs + 1];
        Arrays.fill(through, true);
        RoadGraph graph = RoadGraph.of(
                IntStream.range(0, 2 * rungs).map(link -> link / 2).toArray(),
                IntStream.range(0, 2 * rungs).map(link -> link / 2 + 1).toArray(),
                through);
        Bush bush =
                new RouteChoice(Junctions.of(graph)).bush(new Origin(0), LinkPrices.of(1, new double[graph.links()]));
        double[] loads = new double[graph.links()];
        int[] backwards = new int[graph.nodes()];
        SplittableRandom random = new SplittableRandom(1);

        bush.load(new int[] {rungs}, new double[] {1}, loads);
        bush.draw(rungs, 0.3, node -> random.nextDouble(), backwards);

        assertThat(loads).containsOnly(0.5);
        assertThat(Arrays.stream(backwards).filter(link -> link % 2 == 1).count())
                .isBetween(520L, 680L);
    }
}
