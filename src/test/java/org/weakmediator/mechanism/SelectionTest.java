package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/** Which equilibrium is picked, in coordination games and against the true optimum of small games. */
class SelectionTest {
    /** Everyone on one standard is an equilibrium, and so is an even split. */
    private static Trial standards(int seats) {
        Trial trial = Trial.of("""
                {'seats': %d, 'game': {'kind': 'aggregative', 'dimensions': ['share'], 'limits': {'value': [-1, 1]},
                 'actions': [{'name': 'new', 'influence': {'share': 1}}, {'name': 'old'}],
                 'effects': {'new': {'share': 1}, 'old': {'share': {'kind': 'linear', 'intercept': 1, 'slope': -1}}}}}""", seats);
        return trial;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            presl; {'loss': {'old': 1}}; 0; 1
            presl; {'loss': {'new': 1}}; 0; 0
            presl; {'reportedValues': true}; 0.2; 1
            presl; {'reportedValues': true}; -0.2; 0
            npresl; {'loss': {'old': 1}}; 0; 1
            npresl; {'loss': {'new': 1}}; 0; 0
            npresl; {'reportedValues': true}; 0.2; 1
            npresl; {'reportedValues': true}; -0.2; 0
            pselect; {'quality': 1}; 0; 1
            pselect; {'quality': -1}; 0; 0
            pselect; {'quality': {'kind': 'points', 'points': [[0, 0], [0.45, 1], [1, 0]]}}; 0; 0.5
            """)
    void theObjectiveDecidesAmongEquilibria(String mechanism, String objective, double valueOfNew, double share) {
        Trial trial = standards(20_000)
                .using(mechanism)
                .with("objective", objective)
                .add(20_000, "{'values': {'new': %s}}", valueOfNew);
        for (int seed = 0; seed < 5; seed++) {
            Referee.Verdict verdict = trial.judge(trial.run(seed));
            assertThat(verdict.aggregator()[0]).isCloseTo(share, within(0.02));
            assertThat(verdict.maxRegret()).isLessThan(0.04);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "presl, CONGESTION",
        "presl, AGGREGATIVE",
        "npresl, CONGESTION",
        "npresl, MARKET",
        "npresl, ANONYMOUS",
        "npresl, AGGREGATIVE"
    })
    void theLossIsWithinItsBoundOfTheBestPureEquilibrium(String mechanism, RandomTrials.Kind kind) {
        int compared = 0;
        for (int seed = 0; seed < 30; seed++) {
            Trial trial = RandomTrials.withLinearObjective(
                            small(seed, kind, kind == RandomTrials.Kind.MARKET ? 1 : 2), seed)
                    .using(mechanism);
            OptionalDouble best = equilibria(
                            trial, trial.session().path("tolerance").asDouble(0))
                    .mapToDouble(Referee.Verdict::loss)
                    .min();
            if (best.isPresent() && trial.session().has("objective")) {
                assertThat(trial.judge(trial.run(seed)).loss())
                        .isLessThanOrEqualTo(best.getAsDouble() + trial.plan().lossBound() + 1e-9);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(10);
    }

    @ParameterizedTest
    @EnumSource(names = {"CONGESTION", "MARKET", "AGGREGATIVE"})
    void theQualityIsWithinItsBoundOfTheBestPureEquilibrium(RandomTrials.Kind kind) {
        for (int seed = 0; seed < 20; seed++) {
            int sign = seed % 2 * 2 - 1;
            Trial trial = small(seed, kind, 1).using("pselect").with("objective", "{'quality': %d}", sign);
            Plan plan = trial.plan();
            double best = equilibria(trial, plan.parameters().get("tolerance").doubleValue())
                    .mapToDouble(verdict -> sign * verdict.aggregator()[0])
                    .max()
                    .orElseThrow();
            assertThat(sign * trial.judge(trial.run(seed)).aggregator()[0])
                    .isGreaterThanOrEqualTo(best - plan.lossBound() - 1e-9);
        }
    }

    /** Two kinds of player are few enough to enumerate at a size where the bounds at ε = 1 say something. */
    @ParameterizedTest
    @ValueSource(strings = {"presl", "npresl", "pselect"})
    void aLargeCrowdOfTwoKindsComesCloseToTheEnumeratedOptimum(String mechanism) {
        int half = 2000;
        double tolerance = 0.1;
        Trial trial = standards(2 * half)
                .using(mechanism)
                .with("tolerance", "%s", tolerance)
                .with("objective", mechanism.equals("pselect") ? "{'quality': -1}" : "{'loss': {'new': 0.00025}}")
                .add(half, "{'values': {'new': 1}, 'allowed': ['new']}")
                .add(half, "{'values': {'new': -0.2}}");
        double best = IntStream.rangeClosed(0, half)
                .filter(switchers -> {
                    double lead = 2.0 * (half + switchers) / (2 * half) - 1.2;
                    return (switchers == 0 || -lead + 0.5 / half <= tolerance)
                            && (switchers == half || lead + 0.5 / half <= tolerance);
                })
                .mapToDouble(switchers -> (half + switchers) / (2.0 * half))
                .min()
                .orElseThrow();
        assertThat(trial.judge(trial.run(1)).aggregator()[0])
                .isBetween(best - 0.01, best + Math.min(0.01, trial.plan().lossBound()));
    }

    /** Six seats, with so large an ε that the bounds are narrow. */
    private static Trial small(int seed, RandomTrials.Kind kind, int dimensions) {
        return RandomTrials.of(seed, kind, RandomTrials.Shape.VARIED, 6, dimensions)
                .with("privacy", "{'epsilon': 1000}");
    }

    private static Stream<Referee.Verdict> equilibria(Trial trial, double tolerance) {
        Referee referee = new Referee(trial.session());
        List<JsonNode> types = trial.seatTypes();
        Stream<int[]> profiles = Stream.of(new int[0]);
        for (JsonNode type : types) {
            profiles = profiles.flatMap(start -> Arrays.stream(referee.allowed(type))
                    .mapToObj(action -> IntStream.concat(Arrays.stream(start), IntStream.of(action))
                            .toArray()));
        }
        return profiles.map(profile -> referee.judge(types, profile))
                .filter(verdict -> verdict.maxRegret() <= tolerance);
    }
}
