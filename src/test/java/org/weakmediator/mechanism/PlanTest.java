package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.trial.Commuters;
import org.weakmediator.trial.Trial;

class PlanTest {
    private static Trial commuters(int seats, int resources) {
        return new Commuters(seats, resources, Commuters.Variant.NO_OBJECTIVE).session();
    }

    private static final Trial SUMMARY = Trial.of("""
            {'seats': 100, 'game': {'kind': 'aggregative', 'dimensions': ['x', 'y'], 'summary': 'max', 'limits': {'influence': [0, 1]},
             'actions': [{'name': 'a', 'influence': {'x': 1}}, {'name': 'b'}]}}""");

    static Stream<Object[]> refusals() {
        Trial falling = Trial.of("""
                {'seats': 9, 'game': {'kind': 'congestion', 'resources': [{'name': 'r', 'cost': -1}], 'actions': [{'name': 'a', 'uses': {'r': 1}}]}}""");
        return Stream.of(
                new Object[] {commuters(100, 5), "this game has 5", "Use tatonnement."},
                new Object[] {
                    commuters(100, 9).with("objective", "{'loss': {}}"),
                    "exponentially",
                    "Leave out the objective and use tatonnement."
                },
                new Object[] {commuters(100, 2).using("psummnash"), "one aggregator", "Use presl or tatonnement"},
                new Object[] {commuters(100, 1).with("mechanism", "'npresl'"), "not private", "Use presl"},
                new Object[] {commuters(100, 1).using("pselect"), "needs objective.quality", "psummnash"},
                new Object[] {
                    commuters(100, 1).with("objective", "{'quality': 1}"), "not a linear objective", "Use pselect."
                },
                new Object[] {commuters(100, 1).with("privacy", "{'delta': 0}"), "delta above 0", "Use psummnash"},
                new Object[] {
                    commuters(100, 1).using("tatonnement").with("objective", "{'loss': {}}"),
                    "no objective",
                    "Use presl"
                },
                new Object[] {falling.using("tatonnement"), "never fall", "Use presl"},
                new Object[] {SUMMARY, "not a linear aggregator", "Use psummnash"},
                new Object[] {SUMMARY.using("pselect").with("objective", "{'quality': 1}"), "ordered", "use psummnash"
                });
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void aRefusalGivesTheReasonAndAMechanismThatWorks(Trial trial, String reason, String remedy) {
        assertThatThrownBy(trial::plan)
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining(reason)
                .hasMessageContaining(remedy);
    }

    @Test
    void aSmallCrowdIsToldWhatWouldHelpAndItDoes() {
        Plan plan = commuters(300, 2).plan();
        assertThat(plan.informative()).isFalse();
        assertThat(plan.warnings().get(0)).contains("Too few seats", "2,000 seats", "an epsilon of 5");
        assertThat(plan.warnings()).anyMatch(warning -> warning.contains("tatonnement"));
        assertThat(commuters(2000, 2).plan().informative()).isTrue();
        assertThat(commuters(300, 2).with("privacy", "{'epsilon': 5}").plan().informative())
                .isTrue();
    }

    @Test
    void aLargeCrowdWithAnObjectiveHasNoWarning() {
        assertThat(new Commuters(100_000, 2, Commuters.Variant.PLAIN_LOSS)
                        .session()
                        .plan()
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"npresl", "summnash"})
    void aMechanismThatIsNotPrivateSaysSoAndPublishesNothing(String mechanism) {
        Trial trial = commuters(100, 1).using(mechanism).add(100, "{}");
        assertThat(trial.plan().toJson().get("private").booleanValue()).isFalse();
        assertThat(trial.plan().incentiveBound()).isNull();
        assertThat(trial.plan().warnings().get(0)).contains("not private");
        assertThat(trial.run(1).billboard().toJson()).isEqualTo(Trial.json("""
                {'mechanism': '%s', 'outcome': 'solved', 'private': false, 'spent': null, 'aggregator': null, 'radius': null,
                 'certificate': null, 'signal': null}""", mechanism));
    }

    static Stream<String> mechanisms() {
        return Mediator.mechanisms().stream();
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void degenerateGamesRunAndPublishFiniteNumbers(String mechanism) {
        for (String actions : List.of(
                "{'name': 'a'}",
                "{'name': 'a'}, {'name': 'b'}",
                "{'name': 'a', 'uses': {'r': 1}}",
                "{'name': 'a', 'uses': {'r': 1e15}}, {'name': 'b', 'uses': {'r': 1e-30}}")) {
            for (String cost : List.of("0", "1", "1e15")) {
                for (double epsilon : new double[] {1e-4, 10}) {
                    Trial trial = Trial.of(
                                    "{'seats': 50, 'privacy': {'epsilon': %s}, 'game': {'kind': 'congestion', 'resources': [{'name': 'r', 'cost': %s}], 'actions': [%s]}}",
                                    epsilon, cost, actions)
                            .using(mechanism);
                    Trial empty = mechanism.equals("pselect") ? trial.with("objective", "{'quality': 1}") : trial;
                    for (Trial each : List.of(
                            empty,
                            empty.with("beta", "0.5")
                                    .add(20, "{'values': {'a': -1e15}}")
                                    .add(30, "{}"))) {
                        Result result = each.run(1);
                        assertThat(each.judge(result).maxRegret()).isFinite();
                        assertThat(each.plan().toJson().toString()
                                        + result.billboard().toJson())
                                .doesNotContain("NaN", "Infinity");
                    }
                }
            }
        }
    }
}
