package org.weakmediator.privacy.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.trial.Fit;

class SamplersTest {
    private static final int SAMPLES = 100_000;

    private final Coins coins = Coins.seededAndNotPrivate(1);

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 7, 100})
    void boundedIntegersAreUniform(long bound) {
        assertFits(() -> coins.below(bound), weights(0, bound - 1, x -> 1));
    }

    @Test
    void aHugeBoundHasNoModuloBias() {
        assertFits(() -> coins.below(3L << 61) >>> 61, weights(0, 2, x -> 1));
    }

    @Test
    void fractionsAndFlipsAreUniform() {
        assertFits(() -> (long) (coins.fraction() * 20), weights(0, 19, x -> 1));
        assertFits(() -> (coins.flip() ? 2L : 0) + (coins.flip() ? 1 : 0), weights(0, 3, x -> 1));
    }

    @ParameterizedTest
    @CsvSource({"1, 10", "1, 1", "7, 3", "5, 1", "3000000000000000000, 4000000000000000001"})
    void exponentialCoinsHaveTheirBias(long numerator, long denominator) {
        double x = (double) numerator / denominator;
        assertBias(() -> Bernoulli.expMinus(numerator, denominator, coins), Math.exp(-x));
        assertBias(
                () -> Bernoulli.expMinusHalfSquare(numerator / 2 + 1, denominator, coins),
                Math.exp(-Math.pow((double) (numerator / 2 + 1) / denominator, 2) / 2));
    }

    @Test
    void theCoinsOfTheSweepHaveTheirBias() {
        assertBias(() -> Bernoulli.twoOverE(coins), 2 / Math.E);
        assertBias(() -> Bernoulli.noneOf(3, 4, coins), Math.pow(0.75, 3));
        assertBias(() -> Bernoulli.noneOf(1L << 61, 1L << 62, coins), Math.exp(-0.5));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 13})
    void laplaceFits(long scale) {
        assertFits(
                () -> NoiseSamplers.laplace(scale, coins),
                weights(-40 * scale, 40 * scale, x -> Math.exp(-Math.abs(x) / scale)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 13})
    void gaussianFits(long sigma) {
        assertFits(
                () -> NoiseSamplers.gaussian(sigma, coins),
                weights(-10 * sigma, 10 * sigma, x -> Math.exp(-x * x / (2 * sigma * sigma))));
    }

    @Test
    void noiseOfARealScaleKeepsItsShapeAndLeavesNoHolesInTheLowBits() {
        long scale = 1L << 45;
        assertFits(() -> Math.abs(NoiseSamplers.laplace(scale, coins)) / scale, weights(0, 40, x -> Math.exp(-x)));
        assertBias(() -> Math.abs(NoiseSamplers.gaussian(scale, coins)) < scale, 0.682689492);
        assertFits(() -> NoiseSamplers.laplace(scale, coins) & 15, weights(0, 15, x -> 1));
        assertFits(() -> NoiseSamplers.gaussian(scale, coins) & 15, weights(0, 15, x -> 1));
    }

    @Test
    void theExponentialMechanismFits() {
        Stage stage = Stage.concentrated("pick", new PrivacyBudget(1, 1e-6), 1);
        ExponentialMechanism selector = new ExponentialMechanism(stage, 1000, SAMPLES, coins);
        double epsilon = Math.sqrt(8 * stage.rho() / SAMPLES);
        long[] scores = LongStream.of(0, -1, -2, -2, -7)
                .map(x -> (long) (x * 1000 / epsilon))
                .toArray();
        assertFits(
                () -> (long) selector.select(scores), weights(0, 4, i -> Math.exp(epsilon * scores[(int) i] / 2000)));
    }

    @Test
    void theFitRejectsAScaleThatIsFivePercentOff() {
        Map<Long, Integer> counts = Fit.count(SAMPLES, () -> NoiseSamplers.laplace(19, coins));
        assertThat(Fit.against(counts, weights(-800, 800, x -> Math.exp(-Math.abs(x) / 20))))
                .isLessThan(Fit.FALSE_ALARM);
    }

    @Test
    void secureStreamsAndForksAllDiffer() {
        Coins secure = Coins.secure();
        assertThat(Stream.of(secure.fork(), secure.fork(), secure, Coins.secure())
                        .map(Coins::nextLong))
                .doesNotHaveDuplicates();
    }

    private static void assertBias(BooleanSupplier coin, double chance) {
        assertFits(() -> coin.getAsBoolean() ? 1L : 0L, Map.of(1L, chance, 0L, 1 - chance));
    }

    private static void assertFits(Supplier<Long> draw, Map<Long, Double> weights) {
        assertThat(Fit.against(Fit.count(SAMPLES, draw), weights)).isGreaterThan(Fit.FALSE_ALARM);
    }

    private static Map<Long, Double> weights(long from, long to, DoubleUnaryOperator weight) {
        return LongStream.rangeClosed(from, to).boxed().collect(Collectors.toMap(x -> x, x -> weight.applyAsDouble(x)));
    }
}
