package org.weakmediator.game.internal.kinds.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.Game;
import org.weakmediator.mechanism.Billboard;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;

class MarketTest {
    private static Trial market(String pricing, double liquidity) {
        return Trial.of(
                "{'seats': 5000, 'game': {'kind': 'market', 'securities': ['a', 'b'], 'pricing': '%s', 'liquidity': %s}}",
                pricing, liquidity);
    }

    /** What the maker loses on one security if the event goes the traders' way. */
    private static double makersLoss(Referee referee, double imbalance) {
        return imbalance > 0 ? imbalance * (1 - referee.price(imbalance)) : -imbalance * referee.price(imbalance);
    }

    private static double worstLoss(Trial trial) {
        Referee referee = new Referee(trial.session());
        return IntStream.rangeClosed(-5000, 5000)
                .mapToDouble(imbalance -> makersLoss(referee, imbalance))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hinge", "exponential"})
    void theMakersLossReachesItsBoundAndNeverPassesIt(String pricing) {
        new SplittableRandom(6).doubles(10, 100, 10_000).forEach(liquidity -> {
            Trial trial = market(pricing, liquidity);
            double bound = trial.plan().market().makerLossBound();
            assertThat(2 * worstLoss(trial)).isBetween(0.99 * bound, bound);
        });
    }

    @Test
    void thePrintedSixteenthFailsForExponentialPricing() {
        assertThat(worstLoss(market("exponential", 1600))).isGreaterThan(1.1 * 1600 / 16);
    }

    @Test
    void sellingInsteadOfBuyingMovesTheImbalanceByTwoAndTheSensitivityCoversIt() {
        Trial trial = market("hinge", 1000);
        Game game = trial.request().game();
        FixedPointAggregator meter = new FixedPointAggregator(game);
        long[] sums = meter.emptySums();
        meter.add(trial.type("{}"), game.actions().indexOf("buy-hold"), 1, sums);
        meter.add(trial.type("{}"), game.actions().indexOf("sell-hold"), -1, sums);
        assertThat(game.influenceRange(0).width()).isEqualTo(2);
        assertThat(sums[0]).isEqualTo(meter.sensitivity());
    }

    @Test
    void moreLiquidityCostsTheMakerMoreAndTightensTheIncentiveBound() {
        List<Plan.Liquidity> tradeOff = market("hinge", 2000).plan().market().tradeOff();
        assertThat(tradeOff)
                .hasSizeGreaterThan(3)
                .isSortedAccordingTo(Comparator.comparing(Plan.Liquidity::makerLossBound));
        assertThat(tradeOff)
                .isSortedAccordingTo(
                        Comparator.comparing(Plan.Liquidity::incentiveBound).reversed());
        assertThat(tradeOff)
                .allSatisfy(row -> assertThat(
                                market("hinge", row.liquidity()).plan().incentiveBound())
                        .isEqualTo(row.incentiveBound()));
    }

    @Test
    void preslClearsThreeSecuritiesAndPublishesThePricesOfItsImbalances() {
        Trial trial = Trial.of(
                "{'seats': 2830, 'game': {'kind': 'market', 'securities': ['a', 'b', 'c'], 'liquidity': 2000}}");
        SplittableRandom random = new SplittableRandom(7);
        for (int seat = 0; seat < 2830; seat++) {
            trial.add(
                    1,
                    "{'beliefs': {'a': %s, 'b': %s, 'c': %s}}",
                    random.nextDouble(),
                    random.nextDouble(0.5),
                    random.nextDouble(0.4, 1));
        }
        Result result = trial.run(1);
        Billboard billboard = result.billboard();
        assertThat(trial.judge(result).maxRegret())
                .isLessThan(Math.min(0.5, billboard.certificate().regretBound()));
        assertThat(billboard.prices().get("b"))
                .isCloseTo(
                        new Referee(trial.session())
                                .price(billboard.aggregator().get("b")),
                        within(1e-12));
        assertThat(billboard.makerLossBound()).isEqualTo(3 * 2000 / 16.0);
    }
}
