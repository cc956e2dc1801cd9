package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.json.Field;
import org.weakmediator.trial.Commuters;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.node.ObjectNode;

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
                new Object[] {
                    commuters(100, 5).using("presl"),
                    "this game has 5",
                    "Use tatonnement or bestresponse (not private)."
                },
                new Object[] {
                    commuters(100, 9).with("objective", "{'quality': 1}"),
                    "exponentially",
                    "Leave out the objective and use tatonnement or bestresponse (not private)."
                },
                new Object[] {
                    commuters(100, 9).using("presl").with("objective", "{'loss': {}}"),
                    "exponentially",
                    "Use tatonnement or bestresponse"
                },
                new Object[] {commuters(100, 2).using("psummnash"), "one aggregator", "Use presl or tatonnement"},
                new Object[] {commuters(100, 1).with("mechanism", "'npresl'"), "not private", "Use presl"},
                new Object[] {commuters(100, 1).using("pselect"), "needs objective.quality", "psummnash"},
                new Object[] {
                    commuters(100, 1).with("objective", "{'quality': 1}"), "not a linear objective", "Use pselect."
                },
                new Object[] {commuters(100, 1).with("privacy", "{'delta': 0}"), "delta above 0", "Use psummnash"},
                new Object[] {
                    commuters(100, 1).using("tatonnement").with("objective", "{'quality': 1}"),
                    "only objectives that it takes are loss and totalCost",
                    "Use pselect"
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

    @Test
    void withNoMechanismNamedTatonnementTakesWhatPreslCannot() {
        ObjectNode body = commuters(100, 5).session();

        assertThat(Request.read(Field.of(body, "")).mediator().plan().mechanism())
                .isEqualTo("tatonnement");
        assertThat(body.get("mechanism").asString()).as("the stored body").isEqualTo("tatonnement");
        assertThat(commuters(100, 4).plan().mechanism()).isEqualTo("presl");
    }

    @ParameterizedTest
    @CsvSource({"tatonnement, 6", "presl, 4", "psummnash, 1"})
    void aCrowdTooSmallForItsEpsilonIsToldOfBestResponse(String mechanism, int resources) {
        Predicate<String> tooSmall =
                warning -> warning.startsWith("Too few seats for this epsilon") && warning.contains("bestresponse");

        assertThat(commuters(mechanism.equals("psummnash") ? 100 : 300, resources)
                        .using(mechanism)
                        .plan()
                        .warnings())
                .anyMatch(tooSmall);
        assertThat(commuters(30_000, resources).using(mechanism).plan().warnings())
                .noneMatch(tooSmall);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'kind': 'bpr', 'free': 10, 'capacity': 50000}",
                "{'kind': 'bpr', 'free': 10, 'capacity': 5000, 'power': 2}",
                "{'kind': 'bpr', 'free': 0.001, 'capacity': 100000, 'power': 8}",
                "{'kind': 'points', 'points': [[0, 10], [500000, 20], [1000000, 1e9]]}"
            })
    void aCurveThatRunsAwayMakesNoBoundInformative(String cost) {
        Trial trial = Trial.of("""
                {'seats': 1000000, 'game': {'kind': 'congestion', 'resources': [{'name': 'road', 'cost': %s}],
                 'actions': [{'name': 'drive', 'uses': {'road': 1}}, {'name': 'train'}]}}""", cost);
        Plan plan = trial.plan();

        assertThat(plan.regretBound()).isLessThan(plan.stakes());
        assertThat(plan.informative()).isFalse();
        assertThat(plan.warnings())
                .anyMatch(warning -> warning.startsWith("Steep curves") && warning.contains("tatonnement"));
    }

    @ParameterizedTest
    @CsvSource({"0.003, true", "1000, false"})
    void norDoesAStraightRoadThatNobodyWouldTake(double slope, boolean informative) {
        Plan plan = Trial.of("""
                {'seats': 10000, 'game': {'kind': 'congestion', 'resources': [{'name': 'open', 'cost': 0.002}, {'name': 'other', 'cost': %s}],
                 'actions': [{'name': 'open', 'uses': {'open': 1}}, {'name': 'other', 'uses': {'other': 1}}]}}""", slope).plan();

        assertThat(plan.informative()).isEqualTo(informative);
        assertThat(plan.warnings().stream().anyMatch(warning -> warning.startsWith("Steep curves")))
                .isNotEqualTo(informative);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a closed road beside a train; 100000; {'kind': 'bpr', 'free': 9999, 'capacity': 50000}; {'kind': 'linear', 'intercept': 40, 'slope': 0}; {'x': 1}; {'y': 1}
            roads that can share the crowd; 20000; {'kind': 'bpr', 'free': 10, 'capacity': 5000}; {'kind': 'bpr', 'free': 10, 'capacity': 5000}; {'x': 1}; {'y': 1}
            a jam on every route; 100000; 10; 0.0001; {'x': 1}; {'x': 1, 'y': 1}
            """)
    void norDoesACostThatDecidesNobodysChoice(String what, int seats, String x, String y, String one, String other) {
        Plan plan = Trial.of(
                        "{'seats': %d, 'game': {'kind': 'congestion', 'resources': [{'name': 'x', 'cost': %s}, {'name': 'y', 'cost': %s}],"
                                + " 'actions': [{'name': 'one', 'uses': %s}, {'name': 'other', 'uses': %s}]}}",
                        seats, x, y, one, other)
                .plan();

        assertThat(plan.regretBound()).isLessThan(plan.stakes());
        assertThat(plan.informative()).as(what).isFalse();
    }

    @Test
    void aRoadThatCanCarryItsCrowdStaysInformative() {
        assertThat(Trial.of("""
                {'seats': 100000, 'game': {'kind': 'congestion', 'resources': [{'name': 'road', 'cost': {'kind': 'bpr', 'free': 10, 'capacity': 50000}}],
                 'actions': [{'name': 'drive', 'uses': {'road': 1}}, {'name': 'train'}]}}""").plan().informative()).isTrue();
    }
}
