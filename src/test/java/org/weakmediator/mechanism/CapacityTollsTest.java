package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.CapacityTrials;
import org.weakmediator.trial.HardTrials;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.RoadReferee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/** Capacities under {@code tatonnement}, judged by the independent referees with the published tolls counted. */
class CapacityTollsTest {

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(doubles = {1, 10})
    void atMostTwoRunsInAHundredPassACapacity(double epsilon) {
        Trial trial = CapacityTrials.charging(1).with("privacy", "{'epsilon': %s}", epsilon);
        Mediator mediator = trial.mediator();
        Crowd crowd = trial.crowd();
        Referee referee = new Referee(trial.session());
        List<JsonNode> types = trial.seatTypes();

        double[] fullest = IntStream.range(0, 200)
                .parallel()
                .mapToDouble(seed -> {
                    int[] actions = mediator.run(crowd, Coins.seededAndNotPrivate(seed), Checkpoint.NEVER_STOP)
                            .actions();
                    double[] loads = new double[13];
                    for (int seat = 0; seat < actions.length; seat++) {
                        loads = Referee.plus(loads, referee.influence(types.get(seat), actions[seat]), 1);
                    }
                    return referee.fullest(loads);
                })
                .sorted()
                .toArray();

        long over = Arrays.stream(fullest).filter(share -> share > 1).count();
        System.out.printf(
                Locale.ROOT,
                "capacity: epsilon %s, margin %.0f, %d of 200 over, fullest %.3f at the median and %.3f at worst%n",
                epsilon,
                mediator.plan().parameters().get("capacityMargin").doubleValue(),
                over,
                fullest[100],
                fullest[199]);
        assertThat(over).isLessThanOrEqualTo(4);
    }

    @Test
    void theAdviceIsAnEquilibriumWithTheTollsAndNotWithout() {
        Trial trial = CapacityTrials.sittings(20_000, 4500);

        Result result = trial.run(1);
        Referee.Verdict paid = trial.judge(result);

        assertThat(result.billboard().mechanism()).isEqualTo("tatonnement");
        assertThat(new Referee(trial.session()).fullest(paid.sums())).isBetween(0.93, 1.0);
        assertThat(paid.maxRegret())
                .isLessThan(0.5)
                .isLessThan(result.billboard().certificate().regretBound());
        assertThat(new Referee(trial.session())
                        .judge(trial.seatTypes(), result.actions())
                        .maxRegret())
                .isGreaterThan(3);
        assertThat(result.billboard().tolls()).hasSize(6).containsEntry("r5", 0.0);
        assertThat(result.billboard().overCapacity()).isEmpty();
        assertThat(trial.suggest(1).regret().max()).isCloseTo(paid.maxRegret(), within(1e-9));
    }

    /** A toll on a resource that is far from full would keep its capacity and still be wrong. */
    @Test
    void hardGamesKeepTheirCapacitiesAndChargeOnlyWhereTheyAreNearlyReached() {
        int over = 0;

        for (int seed = 0; seed < 40; seed++) {
            Trial trial = CapacityTrials.hard(seed, 20_000);
            Referee referee = new Referee(trial.session());
            Result result = trial.run(seed);
            Referee.Verdict verdict = trial.judge(result);
            double unit = HardTrials.scale(seed);
            List<String> names = List.copyOf(result.billboard().aggregator().keySet());

            over += referee.fullest(verdict.sums()) > 1 ? 1 : 0;
            // Noise moves a load by a few times the plan's load error, which on a cliff costs as much with no capacity.
            assertThat(verdict.meanRegret())
                    .isLessThan(0.5 * unit
                            + 4
                                    * trial.plan().parameters().get("loadError").doubleValue()
                                    * HardTrials.localSlope(trial, verdict.sums(), 60));
            assertThat(verdict.maxRegret())
                    .isLessThanOrEqualTo(result.billboard().certificate().regretBound());
            result.billboard().tolls().forEach((name, toll) -> {
                int k = names.indexOf(name);
                assertThat(toll < 2 * unit || verdict.sums()[k] > 0.5 * referee.capacity(k))
                        .as("%s has a toll of %s", name, toll / unit)
                        .isTrue();
            });
        }
        assertThat(over).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "{'kind': 'bpr', 'free': 9999, 'capacity': 100, 'power': 8}"})
    void neitherWideLimitsNorAClosedRoadBlurTheToll(String closed) {
        Trial trial = Trial.of("""
                {'seats': 20000, 'game': {'kind': 'congestion', 'limits': {'value': [-1e6, 0]},
                 'resources': [{'name': 'road', 'cost': 0.0001, 'capacity': 8000}, {'name': 'closed', 'cost': %s}],
                 'actions': [{'name': 'drive', 'uses': {'road': 1}}, {'name': 'train'}, {'name': 'closed', 'uses': {'closed': 1}}]}}""", closed).add(20_000, "{'values': {'train': -20, 'closed': -99}}");

        Result result = trial.run(1);

        assertThat(trial.judge(result).sums()[0]).isBetween(7700.0, 8000.0);
        assertThat(result.billboard().tolls().get("road")).isCloseTo(20 - 0.78, within(0.1));
    }

    @Test
    void aCrowdThatCannotFitIsAdvisedAndSpreadAndTheBillboardSaysSo() {
        Trial trial = CapacityTrials.sittings(20_000, 2800);

        Result result = trial.run(1);

        assertThat(result.actions()).doesNotContain(Result.NO_ACTION);
        assertThat(Arrays.stream(trial.judge(result).sums()))
                .allSatisfy(load -> assertThat(load).isCloseTo(20_000 / 6.0, withinPercentage(4)));
        assertThat(result.billboard().overCapacity()).hasSize(6);
    }

    /** With no place to spare, noise must take some load over. It stays within the margin. */
    @Test
    void aCrowdThatFitsExactlyPassesACapacityByLessThanTheMargin() {
        Trial trial = CapacityTrials.sittings(24_000, 4000);
        double margin = trial.plan().parameters().get("capacityMargin").doubleValue();

        for (int seed = 0; seed < 5; seed++) {
            assertThat(Arrays.stream(trial.judge(trial.run(seed)).sums()))
                    .allSatisfy(load -> assertThat(load).isCloseTo(4000, within(margin / 2)));
        }
    }

    @Test
    void captivesWhoOverflowDoNotSpoilTheOthersAdvice() {
        Trial trial = Trial.of("""
                {'seats': 10000, 'game': {'kind': 'congestion', 'limits': {'value': [-10, 0]},
                 'resources': [{'name': 'east', 'cost': 0.002}, {'name': 'west', 'cost': 0.001, 'capacity': 4000},
                  {'name': 'ferry', 'cost': {'kind': 'bpr', 'free': 4, 'capacity': 300}, 'capacity': 900}],
                 'actions': [{'name': 'east', 'uses': {'east': 1}}, {'name': 'west', 'uses': {'west': 1}}, {'name': 'ferry', 'uses': {'ferry': 1}}]}}""").add(8000, "{'allowed': ['east', 'west']}").add(2000, "{'allowed': ['ferry']}");

        Result result = trial.run(1);

        assertThat(result.billboard().overCapacity()).containsExactly("ferry");
        assertThat(trial.judge(result).sums()[1]).isBetween(3700.0, 4000.0);
        assertThat(trial.judge(result).maxRegret()).isLessThan(0.2);
    }

    @ParameterizedTest
    @CsvSource({"2000, 800", "20000, 500", "200000, 80000"})
    void aBridgeIsKeptUnderItsCapacityByATollAsHighAsTheDetour(int drivers, int capacity) {
        Trial trial = CapacityTrials.bridge(drivers, capacity, 1e9);
        double margin = trial.plan().parameters().get("capacityMargin").doubleValue();

        Suggestions suggestions = trial.suggest(1);
        RoadReferee.Verdict verdict =
                new RoadReferee(trial).paying(suggestions.billboard().tolls()).judge(suggestions::action);

        assertThat(verdict.loads().get("bridge")).isBetween(capacity - 2 * margin, (double) capacity);
        assertThat(verdict.maxRegret())
                .isLessThan(0.6)
                .isLessThanOrEqualTo(suggestions.billboard().certificate().regretBound());
        assertThat(suggestions.billboard().tolls()).containsEntry("ring", 0.0);
    }

    @ParameterizedTest
    @CsvSource({"20, 1500, 0", "20, 1e9, 0", "10000, 1e9, 0", "60, null, 70"})
    void theTollFindsADetourThatHasACapacityOrIsVeryDearOrServesOneOriginOfMany(
            double detour, String onDetour, int otherOrigins) {
        Trial trial = Trial.of("""
        {'seats': 2000, 'privacy': {'epsilon': 3}, 'game': {'kind': 'network', 'links': [{'name': 'first', 'from': 'o', 'to': 'b', 'cost': 0, 'fixed': 1},
         {'name': 'x', 'from': 'a', 'to': 'b', 'cost': 0, 'fixed': 1, 'capacity': 800},
         {'name': 'y', 'from': 'a', 'to': 'b', 'cost': 0, 'fixed': %s, 'capacity': %s}]}}""", detour, onDetour).add(2000, "{'origin': 'a', 'destination': 'b'}");
        IntStream.range(0, otherOrigins)
                .forEach(i -> trial.session()
                        .withArray("/game/links")
                        .add(Trial.json("{'name': 'l%1$d', 'from': 'o%1$d', 'to': 'b', 'cost': 0, 'fixed': 1}", i)));

        Billboard billboard = trial.suggest(1).billboard();

        assertThat(trial.suggest(1).regret().aggregator()[1]).isBetween(690.0, 800.0);
        assertThat(billboard.tolls().get("x")).isCloseTo(detour - 1, withinPercentage(2));
    }

    /** Each group can move only to the next slot, so the first toll must outweigh all the later ones too. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void aChainOfFullSlotsIsPushedAlong(int slots) {
        Trial trial = CapacityTrials.chain(slots).with("privacy", "{'epsilon': 3}");

        for (int seed = 0; seed < 5; seed++) {
            assertThat(new Referee(trial.session())
                            .fullest(trial.judge(trial.run(seed)).sums()))
                    .isLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "{'totalCost': true}"})
    void aTownKeepsItsStreetsUnderTheirCapacities(String objective) {
        Trial trial = CapacityTrials.town(60_000)
                .with("objective", objective)
                .with("tolerance", objective.equals("null") ? "0" : "1");

        for (int seed = 0; seed < 3; seed++) {
            Suggestions suggestions = trial.suggest(seed);
            RoadReferee referee =
                    new RoadReferee(trial).paying(suggestions.billboard().tolls());
            RoadReferee.Verdict verdict = referee.judge(suggestions::action);

            assertThat(referee.fullest(verdict.loads())).isBetween(0.88, 1.0);
            assertThat(verdict.meanRegret()).isLessThan(0.02 * verdict.meanCost());
            assertThat(verdict.maxRegret())
                    .isLessThanOrEqualTo(suggestions.billboard().certificate().regretBound());
        }
    }

    @Test
    void aSecondCapacityOnTheDetourDoesNotShakeTheFirstToll() {
        Trial trial = CapacityTrials.bridge(10_000, 3000, 9000);

        for (int seed = 0; seed < 8; seed++) {
            assertThat(trial.suggest(seed).regret().aggregator()[0]).isBetween(2700.0, 3000.0);
        }
    }

    @Test
    void driversWhoCannotFitAreSpreadOverBothRoads() {
        Trial trial = CapacityTrials.bridge(20_000, 6000, 10_000);

        Suggestions suggestions = trial.suggest(1);

        assertThat(new RoadReferee(trial).judge(suggestions::action).loads().get("bridge"))
                .isCloseTo(7500, withinPercentage(5));
        assertThat(suggestions.billboard().overCapacity()).containsExactly("bridge", "ring");
    }

    @Test
    void thePlanStatesTheMarginAndWarnsWhenItIsLarge() {
        Plan large = CapacityTrials.sittings(20_000, 4500).plan();
        Plan small = CapacityTrials.sittings(300, 70).plan();

        assertThat(large.parameters().get("capacityMargin").doubleValue()).isBetween(100.0, 250.0);
        assertThat(String.join(" ", large.warnings()))
                .contains("by a margin", "booking", "overstating")
                .doesNotContain("large part of the capacity");
        assertThat(String.join(" ", small.warnings()))
                .contains("large part of the capacity", "bestresponse needs no margin");
        assertThat(CapacityTrials.sittings(300, 300).plan().parameters()).containsEntry("capacityMargin", 0.0);
    }

    @Test
    void aBackgroundThatFillsTheCapacityIsWarnedOfAndKeepsEveryoneOff() {
        Trial trial = CapacityTrials.sittings(20_000, 4500);
        trial.session().withObject("/game/resources/1").put("background", 5000);

        Result result = trial.run(1);

        assertThat(trial.plan().warnings()).anyMatch(warning -> warning.contains("background of r1"));
        assertThat(trial.judge(result).sums()[1]).isLessThan(5050);
        assertThat(result.billboard().overCapacity()).containsExactly("r1");
    }
}
