package org.weakmediator.mechanism.internal.tatonnement.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.steering.CapacityMargins;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.LinkAuctioneer;
import org.weakmediator.mechanism.internal.tatonnement.routes.LinkPrices;
import org.weakmediator.mechanism.internal.tatonnement.routes.Origins;
import org.weakmediator.trial.EnumeratedRoutes;
import org.weakmediator.trial.Roads;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds the noise's sensitivity to what one report can really do, on graphs small enough to try every report. */
class SensitivityTest {
    private static final double SEAT = FixedPointAggregator.UNITS_PER_SEAT;

    @Test
    void theLongestTripAndRouteAreThoseOfTheEnumeratedRoutesWhoeverTravels() {
        for (int seed = 0; seed < 30; seed++) {
            Trial trial = Roads.random(seed, 7, 3);
            NetworkGame game = Roads.game(trial);
            SplittableRandom random = new SplittableRandom(seed);
            LinkPrices prices =
                    new LinkPrices(1, random.longs(game.links().size(), 1, 120).toArray());
            double[] squares = random.doubles(game.links().size(), 0.1, 64).toArray();
            double trip = 0;
            double route = 0;
            for (int origin = 0; origin < game.graph().nodes(); origin++) {
                EnumeratedRoutes routes = new EnumeratedRoutes(game.graph(), origin, prices.ticks());
                for (int node = 0; node < game.graph().nodes(); node++) {
                    double mean = 0;
                    for (Map.Entry<List<Integer>, Double> each :
                            routes.chances(node).entrySet()) {
                        double length = each.getKey().stream()
                                .mapToDouble(link -> squares[link])
                                .sum();
                        mean += each.getValue() * length;
                        route = Math.max(route, length);
                    }
                    trip = Math.max(trip, mean);
                }
            }
            for (Crowd crowd : List.of(trial.crowd(), Crowd.builder(game).build())) {
                ExpectedLoads expected = expected(game, crowd, prices, squares);
                assertThat(expected.longest()).isCloseTo(trip, within(1e-9));
                assertThat(expected.longestRoute()).isCloseTo(route, within(1e-9));
            }
        }
    }

    @Test
    void noChangeOfOneReportMovesWhatGetsNoiseByMoreThanTheSensitivity() {
        double nearest = 0;
        for (int seed = 0; seed < 30; seed++) {
            Trial trial = Roads.random(seed, 6, 1_000_000);
            NetworkGame game = Roads.game(trial);
            SplittableRandom random = new SplittableRandom(seed);
            LinkPrices prices = new LinkPrices(
                    1, random.longs(game.links().size(), 1, 60 + 40L * seed).toArray());
            double[] squares = random.doubles(game.links().size(), 0.1, seed % 2 == 0 ? 0.11 : 64)
                    .toArray();
            List<long[]> released = new ArrayList<>();
            LoadRelease release = new LoadRelease(
                    game,
                    exact -> {
                        released.add(exact);
                        return exact;
                    },
                    0);
            List<Trial> neighbours = new ArrayList<>(List.of(trial));
            for (Trial.Line line : trial.lines()) {
                neighbours.add(new Trial(trial.session(), new ArrayList<>(trial.lines()))
                        .add(1, "%s", ((ObjectNode) line.type()).deepCopy().put("weight", 2)));
            }
            for (Trial neighbour : neighbours) {
                ExpectedLoads expected = expected(game, neighbour.crowd(), prices, squares);
                release.release(
                        IntStream.range(0, squares.length).toArray(), expected.units(), squares, expected.longest(), 1);
            }
            double furthest = released.stream()
                    .flatMapToDouble(one -> released.stream().mapToDouble(other -> distance(one, other)))
                    .max()
                    .orElseThrow();
            assertThat(furthest).isLessThanOrEqualTo(LoadRelease.sensitivity(game));
            assertThat(LoadRelease.sensitivity(game)).isLessThan(1.001 * SEAT);
            nearest = Math.max(nearest, furthest);
        }
        assertThat(nearest).as("the bound is nearly reached").isGreaterThan(0.95 * SEAT);
    }

    @Test
    void nothingIsReleasedUnderAWeightOrALengthThatIsNoNumber() {
        LoadRelease release = new LoadRelease(Roads.game(Roads.braess(10)), exact -> exact, 0);

        assertThatThrownBy(() -> release.release(new int[] {0}, new double[1], new double[] {Double.NaN}, 1, 1))
                .isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> release.release(new int[] {0}, new double[1], new double[] {1}, Double.NaN, 1))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aRunSpendsEveryReleaseThatItPaidForAndNoMore() {
        for (Trial trial : List.of(Roads.braess(1000), Roads.grid(4, 8, 100_000, 3))) {
            NetworkGame game = Roads.game(trial);
            int[] releases = {0};
            LoadRelease release = new LoadRelease(
                    game,
                    exact -> {
                        releases[0]++;
                        return exact;
                    },
                    50 * SEAT);

            new NetworkRounds(game, 0, new CapacityMargins(game, 0.01))
                    .run(
                            new TripTable(game, trial.crowd(), Checkpoint.NEVER_STOP),
                            release,
                            new SobolDraws.Keys(1, 2, 3),
                            100,
                            Checkpoint.NEVER_STOP);

            assertThat(releases[0]).isEqualTo(LinkAuctioneer.RELEASES);
        }
    }

    @Test
    void theSignalFollowsFromTheNoisyLoadsAlone() {
        Trial trial = Roads.grid(4, 8, 50_000, 1);
        NetworkGame game = Roads.game(trial);
        List<long[]> heard = new ArrayList<>();
        JsonNode first = signal(game, trial.crowd(), exact -> {
            heard.add(exact);
            return exact;
        });
        Iterator<long[]> replayed = heard.iterator();

        assertThat(signal(game, Crowd.builder(game).build(), exact -> replayed.next()))
                .isEqualTo(first);
    }

    private static JsonNode signal(NetworkGame game, Crowd crowd, UnaryOperator<long[]> noise) {
        return Json.MAPPER.valueToTree(new NetworkRounds(game, 2, new CapacityMargins(game, 0.01))
                .run(
                        new TripTable(game, crowd, Checkpoint.NEVER_STOP),
                        new LoadRelease(game, noise, 10 * SEAT),
                        new SobolDraws.Keys(1, 2, 3),
                        100,
                        Checkpoint.NEVER_STOP));
    }

    private static ExpectedLoads expected(NetworkGame game, Crowd crowd, LinkPrices prices, double[] squares) {
        return ExpectedLoads.at(
                prices,
                new TripTable(game, crowd, Checkpoint.NEVER_STOP),
                new Origins(game),
                squares,
                squares,
                Checkpoint.NEVER_STOP);
    }

    private static double distance(long[] one, long[] other) {
        return Math.sqrt(IntStream.range(0, one.length)
                .mapToDouble(i -> Math.pow(one[i] - other[i], 2))
                .sum());
    }
}
