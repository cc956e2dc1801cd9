package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.trial.CapacityTrials;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.node.ObjectNode;

/** The {@code loss} objective under the two mechanisms that serve it by penalties. */
class LossByPricesTest {

    private static Trial gates(String mechanism, double tolerance) {
        Trial trial = CapacityTrials.sittings(20_000, 1)
                .using(mechanism)
                .with("tolerance", "%s", tolerance)
                .with("objective", "{'loss': {'a1': 7, 'a2': 3, 'a5': -1}}");
        trial.session().at("/game/resources").forEach(resource -> ((ObjectNode) resource).remove("capacity"));
        return trial;
    }

    @ParameterizedTest
    @CsvSource({"tatonnement, 0.4", "bestresponse, 1e-9"})
    void moreToleranceBuysALowerLossAndCostsNoMoreRegretThanItself(String mechanism, double noise) {
        double last = Double.POSITIVE_INFINITY;
        for (double tolerance : new double[] {0, 2, 5, 10}) {
            Trial trial = gates(mechanism, tolerance);
            Result result = trial.run(1);
            Referee.Verdict verdict = trial.judge(result);

            assertThat(verdict.loss()).isLessThan(0.97 * last);
            assertThat(verdict.maxRegret())
                    .isBetween(tolerance / 2, tolerance + noise)
                    .isLessThanOrEqualTo(result.billboard().certificate().regretBound() + 1e-9);
            assertThat(trial.suggest(1).regret().max()).isCloseTo(verdict.maxRegret(), within(1e-9));
            assertThat(trial.plan().lossBound()).isNull();
            last = verdict.loss();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tatonnement", "bestresponse"})
    void aLossWithNoToleranceIsWarnedOf(String mechanism) {
        assertThat(gates(mechanism, 0).plan().warnings()).anyMatch(warning -> warning.contains("Set tolerance"));
        assertThat(gates(mechanism, 1).plan().warnings()).noneMatch(warning -> warning.contains("Set tolerance"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tatonnement", "bestresponse"})
    void aPenaltyOutweighsAPreferenceThatNoCrowdCouldChange(String mechanism) {
        Trial trial = Trial.of("""
                {'seats': 5000, 'tolerance': 2, 'objective': {'loss': {'car': 1}}, 'game': {'kind': 'congestion',
                 'resources': [{'name': 'road', 'cost': 1e-5}], 'actions': [{'name': 'car', 'uses': {'road': 1}}, {'name': 'bus'}]}}""").add(5000, "{'values': {'car': 1}}").using(mechanism);

        assertThat(trial.run(1).actions()).containsOnly(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tatonnement", "bestresponse"})
    void aLossOnPortfoliosSteersAMarket(String mechanism) {
        Trial trial = Trial.of(
                        "{'seats': 5000, 'tolerance': 0.2, 'objective': {'loss': {'buy-buy': 1}}, 'game': {'kind': 'market', 'securities': ['s', 't'], 'liquidity': 1e6}}")
                .add(5000, "{'beliefs': {'s': 0.9, 't': 0.6}}")
                .using(mechanism);

        Referee.Verdict verdict = trial.judge(trial.run(1));

        assertThat(verdict.loss()).isZero();
        assertThat(verdict.maxRegret()).isCloseTo(0.1, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tatonnement", "bestresponse"})
    void aLossGoesWithCapacities(String mechanism) {
        Trial free = CapacityTrials.sittings(20_000, 4500).using(mechanism).with("objective", "{'loss': {'a0': 1}}");
        Trial steered = free.with("tolerance", "10");

        Referee.Verdict verdict = steered.judge(steered.run(1));

        assertThat(verdict.loss()).isLessThan(0.95 * free.judge(free.run(1)).loss());
        assertThat(new Referee(steered.session()).fullest(verdict.sums())).isLessThanOrEqualTo(1);
        assertThat(verdict.maxRegret()).isLessThan(10.5);
    }
}
