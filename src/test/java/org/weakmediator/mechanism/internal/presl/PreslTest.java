package org.weakmediator.mechanism.internal.presl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Regret;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.internal.presl.search.Grid;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.Commuters;
import org.weakmediator.trial.Fit;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

class PreslTest {
    private static final String ONE_ROAD = """
            {'seats': %d, 'game': {'kind': 'congestion', 'resources': [{'name': 'road', 'cost': %s}],
             'actions': [{'name': 'drive', 'uses': {'road': 1}}, {'name': 'walk'}, {'name': 'stay'}]}}""";

    private static Trial oneRoad(int seats) {
        return Trial.of(ONE_ROAD, seats, 1.0 / seats);
    }

    @ParameterizedTest
    @CsvSource({
        "1000, 754, 1.16, 0.089",
        "10000, 263, 0.268, 0.010",
        "100000, 92, 0.070, 0.0023",
        "1000000, 32, 0.020, 0.00034"
    })
    void theStandardGameMeetsItsReferenceFigures(int seats, double printed, double planned, double regret) {
        Commuters commuters = new Commuters(seats, 2, Commuters.Variant.PLAIN_LOSS);
        Mediator mediator = commuters.session().mediator();
        Crowd crowd = commuters.crowd(1);
        double[] regrets = IntStream.range(0, seats < 100_000 ? 9 : 3)
                .mapToObj(seed -> mediator.run(crowd, Coins.seededAndNotPrivate(seed), Checkpoint.NEVER_STOP))
                .mapToDouble(result -> Regret.of(mediator.problem().game(), crowd, result.actions())
                        .max())
                .sorted()
                .toArray();
        assertThat(mediator.plan().paperRegretBound()).isCloseTo(printed, withinPercentage(2));
        assertThat(mediator.plan().regretBound()).isLessThan(1.1 * planned);
        assertThat(regrets[regrets.length / 2]).isLessThan(2 * regret);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void takesFourResourcesAndPlayersWhoAllDiffer(Commuters.Variant variant) {
        Commuters commuters = new Commuters(20_000, 4, variant);
        Mediator mediator = commuters.session().mediator();
        Crowd crowd = commuters.crowd(2);
        Result result = mediator.run(crowd, Coins.seededAndNotPrivate(1), Checkpoint.NEVER_STOP);
        assertThat(result.billboard().outcome()).isEqualTo("solved");
        assertThat(Regret.of(mediator.problem().game(), crowd, result.actions()).max())
                .isLessThan(0.03);
    }

    @Test
    void moreToleranceBuysALowerLoss() {
        Trial trial = oneRoad(20_000).with("objective", "{'loss': {'drive': 1}}");
        IntStream.range(0, 100).forEach(i -> trial.add(200, "{'values': {'drive': %s}}", i / 100.0));
        double[] losses = DoubleStream.of(0, 0.1, 0.2, 0.4)
                .map(tolerance ->
                        trial.judge(trial.with("tolerance", "%s", tolerance).run(1))
                                        .loss()
                                / 20_000)
                .toArray();
        assertThat(losses).containsExactly(new double[] {0.5, 0.45, 0.4, 0.3}, within(0.015));
    }

    @Test
    void forbiddenActionsHaveNoWeightEvenInTheFirstRound() {
        Trial trial = oneRoad(200).add(200, "{'values': {'drive': 0.5, 'stay': -9}}");
        Map<String, Double> chances = trial.mediator()
                .distribution(
                        trial.run(1).billboard().toJson(), trial.type("{'values': {'drive': 0.5, 'stay': -9}}"), 0);
        assertThat(chances.get("stay")).isZero();
        assertThat(chances.get("drive") + chances.get("walk")).isCloseTo(1, within(1e-12));
    }

    @Test
    void theSignalHoldsConstraintIndicesAndNoInfluence() {
        Commuters commuters = new Commuters(5000, 2, Commuters.Variant.CONTINUOUS_WEIGHTS);
        JsonNode signal = commuters
                .session()
                .mediator()
                .run(commuters.crowd(1), Coins.seededAndNotPrivate(1), Checkpoint.NEVER_STOP)
                .billboard()
                .signal();
        assertThat(signal.propertyNames())
                .containsExactly("version", "point", "slack", "tolerance", "step", "rate", "constraints");
        assertThat(signal.get("constraints")
                        .valueStream()
                        .map(JsonNode::intValue)
                        .distinct())
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }

    @Test
    void theGridHasBothEnds() {
        for (int value : new int[] {-9, 9}) {
            Trial trial = oneRoad(100).using("npresl").add(100, "{'values': {'drive': %d}}", value);
            Grid grid = new Grid(new ColumnLayout(trial.request().problem()), 7, 0, 0);
            assertThat(trial.judge(trial.run(1)).sums())
                    .isEqualTo(grid.aggregator(
                            value < 0 ? grid.whole().low() : grid.whole().high()));
        }
    }

    @Test
    void identicalPlayersAreDrawnFromTheDistributionThatTheyCanRecompute() {
        Trial trial = oneRoad(50_000).add(50_000, "{'values': {'drive': 0.3}}");
        Result result = trial.run(1);
        Map<String, Double> chances =
                trial.mediator().distribution(result.billboard().toJson(), trial.type("{'values': {'drive': 0.3}}"), 0);
        Map<String, Integer> counts = new HashMap<>();
        Arrays.stream(result.actions())
                .forEach(action -> counts.merge(List.of("drive", "walk", "stay").get(action), 1, Integer::sum));
        assertThat(chances.get("drive")).isCloseTo(0.3, within(0.01));
        assertThat(Fit.against(counts, chances)).isGreaterThan(Fit.FALSE_ALARM);
    }

    @Test
    void aSearchThatFindsNothingFallsBackAndStillAdvisesAndCertifies() {
        Trial trial = oneRoad(1).with("beta", "0.99").add(1, "{'values': {'drive': 9}}");
        List<Result> fallbacks = IntStream.range(0, 200)
                .mapToObj(trial::run)
                .filter(result -> result.billboard().outcome().equals("fallback"))
                .toList();
        assertThat(fallbacks).hasSizeBetween(1, 66).allSatisfy(result -> {
            assertThat(result.actions()).containsExactly(0);
            assertThat(result.billboard().certificate().regretBound()).isPositive();
        });
    }

    @Test
    void absentSeatsPlayTheAbsentTypeAndGetNoSuggestion() {
        Trial trial = oneRoad(20_000)
                .with("absent", "{'allowed': ['drive']}")
                .add(10_000, "{'values': {'drive': 0.6}}")
                .optOut(5_000);
        Result result = trial.run(1);
        int[] suggestions = result.suggestions(trial.crowd());
        assertThat(Arrays.copyOfRange(suggestions, 10_000, 20_000)).containsOnly(-1);
        assertThat(Arrays.stream(suggestions).filter(action -> action == 0).count())
                .isBetween(1600L, 2400L);
    }

    @Test
    void aCheckpointStopsARun() {
        Trial trial = oneRoad(100).add(100, "{}");
        assertThatThrownBy(() -> trial.mediator().run(trial.crowd(), Coins.secure(), () -> {
                    throw new IllegalStateException("deleted");
                }))
                .hasMessage("deleted");
    }
}
