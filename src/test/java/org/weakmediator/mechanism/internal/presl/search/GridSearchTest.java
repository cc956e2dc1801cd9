package org.weakmediator.mechanism.internal.presl.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Request;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.permit.Allowance;
import org.weakmediator.mechanism.internal.permit.PermitRule;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.internal.presl.program.LinearProgram;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import org.weakmediator.privacy.internal.SparseVector;
import org.weakmediator.trial.Commuters;
import org.weakmediator.trial.Fit;
import org.weakmediator.trial.NearTwins;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.RandomTrials.Kind;
import org.weakmediator.trial.RandomTrials.Shape;
import org.weakmediator.trial.Trial;

class GridSearchTest {
    private static final double TOLERANCE = 0.0537;

    private static final int AMPLE = Integer.MAX_VALUE;
    private static final int ALWAYS = -AMPLE;

    private record Setting(Trial trial, Grid grid, CellResponses anywhere) {
        static Setting of(Trial trial, int steps) {
            Problem problem = trial.request().problem();
            ColumnLayout layout = new ColumnLayout(problem);
            ShareTable table = new ShareTable(
                    layout,
                    new DistinctTypes(trial.crowd().withAbsent(problem.absent()), Checkpoint.NEVER_STOP),
                    Checkpoint.NEVER_STOP);
            PermitRule rule = Allowance.of(
                            TOLERANCE, 1.0 / steps, problem.game().lipschitz(), 1.0 / trial.seats())
                    .rule(problem.game());
            return new Setting(
                    trial,
                    new Grid(layout, steps, layout.hasLoss() ? steps : 0, 0),
                    CellResponses.anywhere(table, rule, Checkpoint.NEVER_STOP));
        }

        static Setting random(int seed, Kind kind, int dimensions, int steps) {
            return of(
                    RandomTrials.withLinearObjective(
                            RandomTrials.of(seed, kind, Shape.values()[seed % 4], 28, dimensions), seed),
                    steps);
        }

        /** In units. */
        double grouped(int[] point, long level) {
            LinearProgram program = new LinearProgram(
                    grid.layout(),
                    anywhere.at(grid.aggregator(point), Checkpoint.NEVER_STOP).reach(),
                    Checkpoint.NEVER_STOP);
            LinearProgram.Answer answer =
                    program.solve(grid.bounds(GridCell.of(point), level), (lower, upper) -> upper - lower <= 1);
            assertThat(answer.upper() - answer.lower()).isBetween(-1e-3, 1.0);
            return answer.upper();
        }

        /** Every query, in the order of the search. */
        List<Query> scan() {
            List<int[]> points = LongStream.range(0, grid.whole().exactPoints())
                    .mapToObj(grid.whole()::point)
                    .sorted(GridCell::compare)
                    .toList();
            return LongStream.rangeClosed(0, grid.lastLevel())
                    .boxed()
                    .flatMap(level ->
                            points.stream().map(point -> new Query(name(point, level), grouped(point, level))))
                    .toList();
        }

        /** With no room it goes depth first, and with no plain splits it chooses their axes from the start. */
        String search(QueryCutoffs cutoffs, long room, int plainSplits) {
            GridSearch.Hit hit = new GridSearch(
                            grid,
                            cutoffs,
                            new SearchQueue(room),
                            new SplitAxisChooser(plainSplits),
                            Checkpoint.NEVER_STOP)
                    .first(anywhere);
            return hit == null ? "none" : name(hit.point(), hit.level());
        }

        private static String name(int[] point, long level) {
            return Arrays.toString(point) + " at " + level;
        }
    }

    private record Query(String name, double value) {}

    @ParameterizedTest
    @EnumSource(names = {"CONGESTION", "MARKET", "ANONYMOUS", "AGGREGATIVE"})
    @Tag("slow")
    void theGroupedProgramHasThePapersValue(Kind kind) {
        SplittableRandom random = new SplittableRandom(8);
        for (int seed = 0; seed < 16; seed++) {
            Setting setting = Setting.random(seed, kind, 1 + seed % (kind == Kind.MARKET ? 3 : 4), 11);
            for (int query = 0; query < 4; query++) {
                int[] point =
                        random.ints(setting.grid.layout().axisCount(), 2, 8).toArray();
                long level = random.nextLong(setting.grid.lastLevel() + 1);
                assertThat(setting.grouped(point, level) / setting.grid.layout().span())
                        .isCloseTo(
                                PapersProgram.value(setting.trial, TOLERANCE, setting.grid, point, level),
                                within(1e-6));
            }
        }
    }

    @Test
    void playersWithMoreThan64OptionsAreGroupedCorrectly() {
        Setting setting = Setting.of(RandomTrials.of(3, Kind.MARKET, Shape.TIED, 14, 4), 10);
        int[] point = {5, 5, 4, 6};
        assertThat(setting.grouped(point, 0) / setting.grid.layout().span())
                .isCloseTo(PapersProgram.value(setting.trial, TOLERANCE, setting.grid, point, 0), within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"CONGESTION", "MARKET", "ANONYMOUS", "AGGREGATIVE"})
    void withoutNoiseTheSearchStopsWhereTheScanDoes(Kind kind) {
        for (int seed = 0; seed < 12; seed++) {
            Setting setting = Setting.random(seed, kind, 1 + seed % 3, seed % 3 == 2 ? 5 : 10);
            List<Query> queries = setting.scan();
            for (double share : new double[] {0.01234, 0.07891}) {
                long threshold = (long) (share * setting.grid.layout().span());
                if (queries.stream().noneMatch(query -> Math.abs(query.value - threshold) <= QueryCutoffs.TOLERANCE)) {
                    String first = queries.stream()
                            .filter(query -> query.value <= threshold)
                            .findFirst()
                            .map(Query::name)
                            .orElse("none");
                    QueryCutoffs cutoffs = new QueryCutoffs.Exact(threshold);
                    assertThat(Stream.of(0, 5000, AMPLE)
                                    .flatMap(room -> Stream.of(
                                            setting.search(cutoffs, room, ALWAYS),
                                            setting.search(cutoffs, room, AMPLE))))
                            .containsOnly(first);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 8", "2, 2, 6", "4, 2, 12", "5, 2, 5", "8, 2, 20"})
    @Tag("slow")
    void withNoiseTheSearchHasTheScansDistribution(int seed, int dimensions, double epsilon) {
        Setting setting = Setting.random(seed, Kind.CONGESTION, dimensions, dimensions == 1 ? 30 : 9);
        assertTheScansDistribution(setting, epsilon, seed, seed % 4 == 0 ? AMPLE : 0, seed % 2 == 0 ? AMPLE : ALWAYS);
    }

    /** Two steep roads behind a shared jam, and 600 players who all differ. */
    @ParameterizedTest
    @CsvSource({"0, 0.3", "3000, 0.5", "1000000, 0.3"})
    @Tag("slow")
    void soItHasWithEnoughTypesToUseBundles(int room, double epsilon) {
        Trial trial = Trial.of("""
                {'seats': 600, 'objective': {'loss': {'north': 1}}, 'game': {'kind': 'congestion', 'resources': [
                  {'name': 'road', 'cost': {'kind': 'bpr', 'free': 0.2, 'capacity': 150}},
                  {'name': 'tunnel', 'cost': {'kind': 'bpr', 'free': 0.1, 'capacity': 300, 'power': 8}}],
                 'actions': [{'name': 'north', 'uses': {'road': 1, 'tunnel': 1}}, {'name': 'south', 'uses': {'tunnel': 1}}, {'name': 'home'}]}}""");
        SplittableRandom random = new SplittableRandom(3);
        for (int seat = 0; seat < 600; seat++) {
            trial.add(
                    1,
                    "{'values': {'north': %s, 'south': %s, 'home': %s}}",
                    random.nextDouble(),
                    random.nextDouble(),
                    random.nextDouble());
        }
        Setting setting = Setting.of(trial, 14);
        assertThat(setting.anywhere.listed()).as("those outside bundles").isLessThan(60);
        assertTheScansDistribution(setting, epsilon, room, room, room == 0 ? ALWAYS : AMPLE);
    }

    @ParameterizedTest
    @CsvSource({"32, 32e-6", "33, 32e-6", "3000, 32e-6", "2000, 0.002", "2000, 0.02"})
    @Tag("slow")
    void aLossThatIsFlatOverAFaceTakesFewStepsAndBoundedMemory(int types, double spread) {
        Trial trial = NearTwins.of(types, spread);
        Problem problem = trial.request().problem();
        Setting setting = Setting.of(trial, 2000);
        PrivacyBudget budget = new PrivacyBudget(0.1, 0);
        Stage stage = Stage.pure("search", budget, 1);
        QueryCutoffs cutoffs = new QueryCutoffs.Noisy(new Ledger(budget, List.of(stage), Coins.seededAndNotPrivate(1))
                .sparseVector(stage, FixedPointAggregator.UNITS_PER_SEAT, 200L * FixedPointAggregator.UNITS_PER_SEAT));
        SearchQueue queue = new SearchQueue(GridSearch.room(problem.game()));
        AtomicLong steps = new AtomicLong();

        assertThat(new GridSearch(setting.grid, cutoffs, queue, new SplitAxisChooser(), steps::incrementAndGet)
                        .first(setting.anywhere))
                .isNotNull();
        assertThat(steps)
                .as("passes over the players, on a grid of 10^16 queries")
                .hasValueLessThan(300_000);
        assertThat(queue.mostBytes())
                .isLessThanOrEqualTo(GridSearch.mostBytes(trial.request().game()));
    }

    /** With weights, each player who has a choice needs a group of her own. */
    @ParameterizedTest
    @CsvSource({"500, 5", "20000, 0", "20000, 0.3", "20000, 5"})
    void playersWhoAllDifferKeepTheSearchWithinItsMemoryToo(int seats, double tolerance) {
        Commuters commuters = new Commuters(seats, 3, Commuters.Variant.CONTINUOUS_WEIGHTS);
        Request request = commuters.session().request();
        ColumnLayout layout = new ColumnLayout(request.problem());
        ShareTable table = new ShareTable(
                layout, new DistinctTypes(commuters.crowd(1), Checkpoint.NEVER_STOP), Checkpoint.NEVER_STOP);
        PermitRule rule = Allowance.of(tolerance, 0.01, 1, 1.0 / seats).rule(request.game());
        SearchQueue queue = new SearchQueue(GridSearch.room(request.game()));
        QueryCutoffs cutoffs = new QueryCutoffs.Exact((long) (layout.span() / 200));

        assertThat(new GridSearch(
                                new Grid(layout, 100, 100, 0),
                                cutoffs,
                                queue,
                                new SplitAxisChooser(),
                                Checkpoint.NEVER_STOP)
                        .first(CellResponses.anywhere(table, rule, Checkpoint.NEVER_STOP)))
                .isNotNull();
        assertThat(queue.mostBytes()).isBetween(1000L, GridSearch.mostBytes(request.game()));
    }

    private static void assertTheScansDistribution(
            Setting setting, double epsilon, long seed, long room, int plainSplits) {
        List<Query> queries = setting.scan();
        PrivacyBudget budget = new PrivacyBudget(epsilon, 0);
        Stage stage = Stage.pure("search", budget, 1);
        Coins coins = Coins.seededAndNotPrivate(seed);
        Supplier<SparseVector> sparse = () -> new Ledger(budget, List.of(stage), coins)
                .sparseVector(stage, FixedPointAggregator.UNITS_PER_SEAT, FixedPointAggregator.UNITS_PER_SEAT / 2);

        Map<String, Integer> pruned =
                Fit.count(4000, () -> setting.search(new QueryCutoffs.Noisy(sparse.get()), room, plainSplits));
        Map<String, Integer> literal = Fit.count(4000, () -> {
            int first = sparse.get().first(queries.size(), i -> Math.round(queries.get(i).value));
            return first < 0 ? "none" : queries.get(first).name;
        });
        assertThat(literal).hasSizeGreaterThan(5);
        assertThat(Fit.between(pruned, literal)).isGreaterThan(Fit.FALSE_ALARM);
    }
}
