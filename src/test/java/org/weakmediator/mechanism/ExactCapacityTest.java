package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.trial.CapacityTrials;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.RoadReferee;
import org.weakmediator.trial.Trial;

/** Capacities under {@code bestresponse}, judged by the independent referees. */
class ExactCapacityTest {
    private static final double EXACT = 1e-9;

    @ParameterizedTest
    @CsvSource({"6, 50, 5", "12, 7, 2", "60, 1, 1", "40, 25, 1"})
    void aCrowdThatFitsExactlyIsFittedThroughChainsOfMoves(int rooms, int chairs, int reach) {
        for (int seed = 0; seed < 3; seed++) {
            Trial trial =
                    CapacityTrials.hiddenSeating(seed, rooms, chairs, reach).using("bestresponse");

            Result result = trial.run(0);

            assertThat(trial.judge(result).sums()).containsOnly(chairs);
            assertThat(trial.judge(result).maxRegret()).isLessThan(EXACT);
            assertThat(result.billboard().overCapacity()).isEmpty();
            assertThat(result.billboard().tolls().values()).hasSize(rooms).containsOnly(0.0);
        }
    }

    @Test
    void hardGamesAndUnequalCarsKeepTheirCapacitiesAndPublishTheirTrueRegret() {
        Stream.concat(
                        Stream.of(CapacityTrials.charging(1)),
                        IntStream.range(0, 30).mapToObj(seed -> CapacityTrials.hard(seed, 600)))
                .forEach(any -> {
                    Trial trial = any.using("bestresponse");
                    Result result = trial.run(0);
                    Referee.Verdict verdict = trial.judge(result);
                    double rounding = EXACT * trial.plan().stakes();

                    assertThat(new Referee(trial.session()).fullest(verdict.sums()))
                            .isLessThan(1 + 1e-11);
                    assertThat(result.billboard().certificate().regretBound())
                            .isCloseTo(verdict.maxRegret(), within(rounding));
                    assertThat(result.billboard().outcome()).isEqualTo("solved");
                });
    }

    /** Any seating that fits is an equilibrium here, since nobody has room to move. */
    @Test
    void thoseWhoMindLeastAreTheOnesWhoGiveWay() {
        Trial trial = Trial.of("""
                {'seats': 100, 'mechanism': 'bestresponse', 'game': {'kind': 'congestion', 'resources': [{'name': 'hall', 'cost': 0, 'capacity': 30}],
                 'actions': [{'name': 'in', 'uses': {'hall': 1}}, {'name': 'out'}]}}""");
        IntStream.range(0, 100).forEach(seat -> trial.add(1, "{'values': {'in': %d}}", 1 + seat * 37 % 100));

        int[] actions = trial.run(0).actions();

        assertThat(IntStream.range(0, 100)
                        .filter(seat -> actions[seat] == 0)
                        .map(seat -> 1 + seat * 37 % 100)
                        .boxed())
                .hasSize(30)
                .allMatch(value -> value > 65);
    }

    @Test
    void fractionalWeightsThatAddUpToTheCapacityFit() {
        Trial trial = Trial.of("""
                {'seats': 3, 'mechanism': 'bestresponse', 'game': {'kind': 'congestion', 'limits': {'weight': [0.1, 1]},
                 'resources': [{'name': 'r', 'cost': 0, 'capacity': 0.3}], 'actions': [{'name': 'in', 'uses': {'r': 1}}, {'name': 'out'}]}}""").add(3, "{'weight': 0.1, 'values': {'in': 1}}");

        assertThat(trial.run(0).actions()).containsOnly(0);
        assertThat(trial.run(0).billboard().overCapacity()).isEmpty();
    }

    @Test
    void aCrowdThatCannotFitIsSpreadInProportionAndTheBillboardSaysSo() {
        Trial trial = CapacityTrials.sittings(700, 80).using("bestresponse");
        trial.session().withObject("/game/resources/5").put("capacity", 160);

        Result result = trial.run(0);

        assertThat(trial.judge(result).sums())
                .containsExactly(new double[] {100, 100, 100, 100, 100, 200}, within(2.0));
        assertThat(result.billboard().overCapacity()).hasSize(6);
    }

    @Test
    void anOverflowThatCannotBeHelpedDoesNotSpreadToThoseWhoFit() {
        Trial trial = CapacityTrials.hiddenSeating(1, 12, 7, 2)
                .using("bestresponse")
                .with("seats", "94")
                .add(10, "{'allowed': ['boat']}");
        trial.session().withArray("/game/resources").add(Trial.json("{'name': 'boat', 'cost': 1, 'capacity': 4}"));
        trial.session().withArray("/game/actions").add(Trial.json("{'name': 'boat', 'uses': {'boat': 1}}"));

        assertThat(trial.run(0).billboard().overCapacity()).containsExactly("boat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "{'totalCost': true}"})
    void aTownsDriversFitAndNoneGainsMoreThanTheToleranceByARouteWithRoom(String objective) {
        double tolerance = objective.equals("null") ? 0 : 1;
        Trial trial = CapacityTrials.town(3000)
                .using("bestresponse")
                .with("objective", objective)
                .with("tolerance", "%s", tolerance);
        RoadReferee referee = new RoadReferee(trial);

        Suggestions suggestions = trial.suggest(0);

        assertThat(referee.fullest(referee.judge(suggestions::action).loads())).isBetween(0.98, 1.0);
        assertThat(referee.largestGain(suggestions::action)).isLessThan(tolerance + EXACT);
        // A route over a full street is cheaper still, and does not count.
        assertThat(suggestions.billboard().certificate().regretBound())
                .isBetween(
                        referee.largestGain(suggestions::action),
                        referee.judge(suggestions::action).maxRegret() / 2);
    }

    @ParameterizedTest
    @CsvSource({"40, 60, 40, 0", "30, 50, 37, 2"})
    void driversFitExactlyOrAreSpread(int onBridge, int onRing, int expected, int over) {
        Billboard billboard = CapacityTrials.bridge(100, onBridge, onRing)
                .using("bestresponse")
                .suggest(0)
                .billboard();

        assertThat(billboard.aggregator().get("bridge")).isBetween((double) expected, expected + over / 2.0);
        assertThat(billboard.overCapacity()).hasSize(over);
    }
}
