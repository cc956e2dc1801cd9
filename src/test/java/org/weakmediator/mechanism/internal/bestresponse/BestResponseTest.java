package org.weakmediator.mechanism.internal.bestresponse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.mechanism.Billboard;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.Result;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.City;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.RandomTrials.Kind;
import org.weakmediator.trial.RandomTrials.Shape;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;

class BestResponseTest {
    private static final double ROUNDING = 1e-9;

    /** Up to 25 players of one weight, on resources whose costs may rise, fall or do both. An equilibrium always exists. */
    private static Trial smallGroup(int seed, int resources) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> costs = new ArrayList<>();
        List<String> actions = new ArrayList<>(List.of("{'name': 'a%d'}".formatted(resources)));
        for (int k = 0; k < resources; k++) {
            String cost = switch (random.nextInt(4)) {
                case 0 -> Integer.toString(random.nextInt(-1, 6));
                case 1 -> "{'kind': 'points', 'points': [[1, 9], [3, %d], [6, 30]]}".formatted(random.nextInt(20));
                default ->
                    "{'kind': 'bpr', 'free': 3, 'capacity': %d, 'power': %d}"
                            .formatted(random.nextInt(1, 6), random.nextInt(1, 9));
            };
            costs.add("{'name': 'r%d', 'cost': %s}".formatted(k, cost));
            int other = random.nextInt(resources);
            actions.add(
                    "{'name': 'a%d', 'uses': {'r%d': 1%s}}".formatted(k, k, other == k ? "" : ", 'r" + other + "': 1"));
        }
        int players = random.nextInt(1, 26);
        Trial trial = Trial.of(
                "{'seats': %d, 'game': {'kind': 'congestion', 'resources': %s, 'actions': %s, 'limits': {'weight': [0.7, 0.7], 'sensitivity': [0.5, 2]}}}",
                players + seed % 3, costs, actions);
        for (int player = 0; player < players; player++) {
            String values = IntStream.rangeClosed(0, resources)
                    .mapToObj(action -> "'a" + action + "': " + -random.nextInt(action == resources ? 40 : 6))
                    .collect(Collectors.joining(", "));
            trial.add(1, "{'values': {%s}, 'weight': 0.7, 'sensitivity': %s}", values, 0.5 * random.nextInt(1, 5));
        }
        return trial;
    }

    @ParameterizedTest
    @CsvSource({"summnash, 1", "npresl, 2", "npresl, 4", "bestresponse, 3", "bestresponse, 15"})
    void everyExactMechanismFindsTheEquilibriumOfASmallGroup(String mechanism, int resources) {
        for (int seed = 0; seed < 60; seed++) {
            Trial trial = smallGroup(seed, resources).using(mechanism);
            assertThat(trial.judge(trial.run(seed)).maxRegret())
                    .as("seed %d", seed)
                    .isLessThan(ROUNDING);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CONGESTION", "MARKET"})
    void theBillboardHasTheExactAggregatorAndRegret(Kind kind) {
        for (int seed = 0; seed < 20; seed++) {
            double tolerance = seed % 2 * 0.3;
            Trial trial = RandomTrials.of(seed, kind, Shape.values()[seed % 5], 40, 1 + seed % 4)
                    .using("bestresponse")
                    .with("tolerance", "%s", tolerance);
            Result result = trial.run(seed);
            Billboard billboard = result.billboard();
            Referee.Verdict verdict = trial.judge(result);

            assertThat(billboard.isPrivate()).isFalse();
            assertThat(billboard.spent()).isNull();
            assertThat(billboard.aggregator().values().stream()
                            .mapToDouble(x -> x)
                            .toArray())
                    .containsExactly(verdict.aggregator(), within(ROUNDING));
            assertThat(billboard.radius().values()).containsOnly(0.0);
            assertThat(billboard.certificate().regretBound()).isCloseTo(verdict.maxRegret(), within(ROUNDING));
            assertThat(billboard.certificate().confidence()).isOne();
            assertThat(billboard.outcome())
                    .isEqualTo(verdict.maxRegret() <= tolerance + ROUNDING ? "solved" : "fallback");
            assertThat(billboard.prices() != null).isEqualTo(kind == Kind.MARKET);
        }
    }

    /** The light player wants company and the heavy one wants to be alone, so one of them always gains by switching. */
    @Test
    void withNoEquilibriumItStopsAndKeepsTheBestProfile() {
        Trial trial = Trial.of("""
                {'seats': 2, 'mechanism': 'bestresponse', 'game': {'kind': 'congestion', 'limits': {'weight': [1, 2]},
                 'resources': [{'name': 'x', 'cost': {'kind': 'points', 'points': [[1, 9], [2, 0], [3, 5]]}},
                   {'name': 'y', 'cost': {'kind': 'points', 'points': [[1, 9], [2, 0], [3, 6]]}}],
                 'actions': [{'name': 'x', 'uses': {'x': 1}}, {'name': 'y', 'uses': {'y': 1}}]}}""").add(1, "{'weight': 1}").add(1, "{'weight': 2}");
        Referee referee = new Referee(trial.session());
        double least = IntStream.range(0, 4)
                .mapToDouble(profile -> referee.judge(trial.seatTypes(), new int[] {profile / 2, profile % 2})
                        .maxRegret())
                .min()
                .orElseThrow();
        Result result = trial.run(1);

        assertThat(trial.plan().regretBound()).isNull();
        assertThat(trial.plan().warnings()).anyMatch(warning -> warning.contains("no exact equilibrium"));
        assertThat(result.billboard().outcome()).isEqualTo("fallback");
        assertThat(trial.judge(result).maxRegret()).isEqualTo(least).isPositive();
        assertThat(result.billboard().certificate().regretBound()).isEqualTo(least);
    }

    @Test
    void thePlanPromisesTheToleranceAndSaysWhatWillBePublished() {
        Plan plan =
                smallGroup(1, 9).using("bestresponse").with("tolerance", "0.5").plan();

        assertThat(plan.regretBound()).isEqualTo(0.5);
        assertThat(plan.warnings()).anyMatch(warning -> warning.contains("exact loads and the exact regret"));
    }

    /** Each cost is the small difference of two numbers near 1e15, so rounding turns the line into a staircase. */
    @Test
    void roundingCannotKeepTheMovesGoingForEver() {
        Trial trial = Trial.of("""
                {'seats': 4, 'mechanism': 'bestresponse', 'game': {'kind': 'congestion', 'limits': {'weight': [0.01, 10]},
                 'resources': [{'name': 'x', 'background': 1e15, 'cost': {'kind': 'linear', 'intercept': -1e15, 'slope': 1}},
                   {'name': 'y', 'background': 1e15, 'cost': {'kind': 'linear', 'intercept': -1e15, 'slope': 1}},
                   {'name': 'z', 'background': 1e15, 'cost': {'kind': 'linear', 'intercept': 1e15, 'slope': -1}}],
                 'actions': [{'name': 'all', 'uses': {'x': 1, 'y': 1, 'z': 1}}, {'name': 'one', 'uses': {'z': 1}}, {'name': 'none'}]}}""")
                .add(1, "{'weight': 0.026, 'allowed': ['none', 'all'], 'values': {'none': 0.005}}")
                .add(1, "{'weight': 0.026, 'allowed': ['none', 'one'], 'values': {'none': 0.05}}")
                .add(1, "{'weight': 0.078, 'allowed': ['none', 'one'], 'values': {'none': 0.002}}")
                .add(1, "{'weight': 0.078, 'allowed': ['none', 'all'], 'values': {'all': 0.041}}");
        AtomicLong checks = new AtomicLong();
        Checkpoint limit = () -> assertThat(checks.incrementAndGet()).isLessThan(100);

        assertThat(trial.mediator()
                        .run(trial.crowd(), Coins.seededAndNotPrivate(1), limit)
                        .billboard()
                        .outcome())
                .isEqualTo("solved");
    }

    /** A grid would let one more person into the lift than an equilibrium has, to save her loss on the stairs. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 40})
    void withAnObjectiveASmallGroupStillGetsAnExactEquilibrium(int players) {
        Trial trial = Trial.of("""
                {'seats': %d, 'mechanism': 'npresl', 'objective': {'loss': {'stairs': 1}}, 'game': {'kind': 'congestion',
                 'resources': [{'name': 'lift', 'cost': {'kind': 'points', 'points': [[2, 1], [3, 100]]}}],
                 'actions': [{'name': 'lift', 'uses': {'lift': 1}}, {'name': 'stairs'}]}}""", players + 1)
                .add(players - 1, "{'values': {'stairs': -10}}")
                .optOut(1)
                .add(1, "{'values': {'stairs': -11}}");
        Referee.Verdict verdict = trial.judge(trial.run(1));

        assertThat(verdict.maxRegret()).isZero();
        assertThat(verdict.loss()).isEqualTo(players - 2);
    }

    @Test
    void takesAWholeCity() {
        Trial city = City.of(6, 150, 6, 500).using("bestresponse");

        assertThat(city.judge(city.run(1)).maxRegret()).isLessThan(ROUNDING);
    }

    @Test
    void theFinishingMovesKeepNpreslsLossWithinItsBound() {
        for (int seed = 0; seed < 30; seed++) {
            Trial trial = smallGroup(seed, 2).using("npresl").with("objective", "{'loss': {'a0': 1}}");
            Referee.Verdict chosen = trial.judge(trial.run(seed));
            Trial plain = smallGroup(seed, 2).using("bestresponse");
            double ofAnEquilibrium = trial.judge(plain.run(seed)).loss();

            assertThat(chosen.loss())
                    .isLessThanOrEqualTo(ofAnEquilibrium + trial.plan().lossBound());
            assertThat(chosen.maxRegret()).isLessThanOrEqualTo(trial.plan().regretBound());
        }
    }
}
