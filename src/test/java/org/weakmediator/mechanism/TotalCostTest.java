package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;

/** The objective of total cost in congestion games. {@link NetworkAdviceTest} has it on networks. */
class TotalCostTest {
    private static final int SEATS = 50_000;

    /** Pigou's example: selfish drivers all take the short cut, which then costs as much as the highway. */
    private static Trial pigou(String shortCut) {
        return Trial.of("""
            {'seats': %d, 'objective': {'totalCost': true}, 'game': {'kind': 'congestion',
              'resources': [{'name': 'highway', 'cost': {'kind': 'linear', 'intercept': 20, 'slope': 0}}, {'name': 'cut', 'cost': %s}],
              'actions': [{'name': 'highway', 'uses': {'highway': 1}}, {'name': 'cut', 'uses': {'cut': 1}}]}}""", SEATS, shortCut).add(SEATS, "{}");
    }

    @ParameterizedTest
    @CsvSource({
        "tatonnement, 0, 20",
        "tatonnement, 4, 16.8",
        "tatonnement, 50, 15",
        "bestresponse, 0, 20",
        "bestresponse, 4, 16.8",
        "bestresponse, 50, 15"
    })
    void theToleranceBuysTheLeastMeanCostThatItCan(String mechanism, double tolerance, double least) {
        Trial trial = pigou("0.0004").using(mechanism).with("tolerance", "%s", tolerance);
        Result result = trial.run(1);
        double share = Arrays.stream(result.actions()).average().orElseThrow();

        assertThat(20 * (1 - share) + 20 * share * share).isCloseTo(least, within(0.15));
        assertThat(trial.judge(result).maxRegret())
                .isLessThan(tolerance + 0.2)
                .isLessThanOrEqualTo(result.billboard().certificate().regretBound() + 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'kind': 'bpr', 'free': 5, 'capacity': 20000}",
                "{'kind': 'points', 'points': [[10000, 5], [40000, 20], [45000, 21]]}"
            })
    void otherCurvesKeepTheToleranceAndLowerTheCost(String curve) {
        for (String mechanism : List.of("tatonnement", "bestresponse")) {
            Trial trial = pigou(curve).using(mechanism).with("tolerance", "5");
            Result result = trial.run(1);
            double load = Arrays.stream(result.actions()).sum();

            assertThat(20 - load / SEATS * (20 - Referee.curve(Trial.json(curve), load)))
                    .isLessThan(17.5);
            assertThat(trial.judge(result).maxRegret()).isLessThan(5.5);
        }
    }

    @Test
    void whatCannotServeItRefusesItAndTheDefaultIsWhatCan() {
        assertThat(pigou("0.0004").request().mechanism()).isEqualTo("tatonnement");
        for (String mechanism : List.of("presl", "npresl", "psummnash", "summnash", "pselect")) {
            assertThatThrownBy(pigou("0.0004").using(mechanism)::mediator)
                    .hasMessageContaining("Use tatonnement or bestresponse");
        }
        assertThatThrownBy(pigou("{'kind': 'points', 'points': [[0, 0], [1e-300, 1e10]]}")
                        .using("bestresponse")::mediator)
                .hasMessageContaining("too steep");
        assertThatThrownBy(pigou("-0.0004").using("bestresponse")::mediator)
                .hasMessageContaining("costs that never fall");
        assertThatThrownBy(pigou("0")
                        .using("tatonnement")
                        .with("game", "{'kind': 'market', 'securities': ['s'], 'liquidity': 10}")::mediator)
                .hasMessageContaining("totalCost is for networks and congestion games");
    }
}
