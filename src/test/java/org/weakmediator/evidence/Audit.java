package org.weakmediator.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;

/**
 * A lower confidence bound on ε from runs on two neighbouring inputs. One half of the runs picks the event that tells
 * them apart best; the other half, which had no say, measures it by Clopper-Pearson intervals. So a mechanism that is
 * (ε, δ)-private gets a bound above ε with probability at most {@value #FALSE_ALARM}.
 */
final class Audit {
    static final double FALSE_ALARM = 0.001;

    private static final int THRESHOLDS = 40;
    private static final int BLOCK = 250;

    record Finding(double epsilon, String event) {}

    /** A missing feature is NaN, which is on neither side. */
    private record Event(
            String name,
            ToDoubleFunction<Map<String, Double>> statistic,
            double threshold,
            int side,
            boolean firstIsLikelier) {
        int count(List<Map<String, Double>> sample) {
            return (int) sample.stream()
                    .filter(features -> side * statistic.applyAsDouble(features) >= side * threshold)
                    .count();
        }
    }

    private Audit() {}

    static Finding of(Function<Coins, JsonNode> one, Function<Coins, JsonNode> other, double delta, int runs) {
        Event event = bestEvent(sample(one, runs / 2, 1), sample(other, runs / 2, 2), delta);
        int first = event.count(sample(one, runs / 2, 3));
        int second = event.count(sample(other, runs / 2, 4));
        int likelier = event.firstIsLikelier ? first : second;
        int rarer = event.firstIsLikelier ? second : first;
        int size = runs / 2;
        double atLeast = likelier == 0
                ? 0
                : BetaDistribution.of(likelier, size - likelier + 1).inverseCumulativeProbability(FALSE_ALARM / 2);
        double atMost = rarer == size
                ? 1
                : BetaDistribution.of(rarer + 1, size - rarer).inverseSurvivalProbability(FALSE_ALARM / 2);
        return new Finding(Math.log(Math.max(1, (atLeast - delta) / atMost)), event.name);
    }

    private static List<Map<String, Double>> sample(Function<Coins, JsonNode> mechanism, int runs, long stream) {
        return IntStream.range(0, (runs + BLOCK - 1) / BLOCK)
                .parallel()
                .boxed()
                .flatMap(block -> {
                    Coins coins = Coins.seededAndNotPrivate(stream << 32 | block);
                    return IntStream.range(0, Math.min(BLOCK, runs - block * BLOCK))
                            .mapToObj(run -> Features.of(mechanism.apply(coins)));
                })
                .toList();
    }

    private static Event bestEvent(List<Map<String, Double>> one, List<Map<String, Double>> other, double delta) {
        List<String> names = Stream.concat(one.stream(), other.stream())
                .flatMap(features -> features.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        Map<String, ToDoubleFunction<Map<String, Double>>> statistics = new TreeMap<>();
        names.forEach(name -> statistics.put(name, features -> features.getOrDefault(name, Double.NaN)));
        statistics.put("all features together", Discriminant.fit(names, one, other));
        Event best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Map.Entry<String, ToDoubleFunction<Map<String, Double>>> entry : statistics.entrySet()) {
            double[] first = sorted(one, entry.getValue());
            double[] second = sorted(other, entry.getValue());
            for (double threshold : thresholds(first, second)) {
                for (int side : new int[] {-1, 1}) {
                    double inFirst = beyond(first, threshold, side);
                    double inSecond = beyond(second, threshold, side);
                    double score = (wilson(Math.max(inFirst, inSecond), -1) - delta * one.size())
                            / wilson(Math.min(inFirst, inSecond), 1);
                    if (score > bestScore) {
                        bestScore = score;
                        best = new Event(entry.getKey(), entry.getValue(), threshold, side, inFirst > inSecond);
                    }
                }
            }
        }
        return best;
    }

    /** A cautious end of the interval for a count: enough to rank events, and far quicker than the exact one. */
    private static double wilson(double count, int direction) {
        double z = 3.5;
        return count + z * z / 2 + direction * z * Math.sqrt(count + z * z / 4);
    }

    private static double[] sorted(List<Map<String, Double>> sample, ToDoubleFunction<Map<String, Double>> statistic) {
        return sample.stream()
                .mapToDouble(statistic)
                .filter(x -> !Double.isNaN(x))
                .sorted()
                .toArray();
    }

    /** Quantiles that lie closer together in the tails. */
    private static double[] thresholds(double[] first, double[] second) {
        double[] all = DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                .sorted()
                .toArray();
        return IntStream.rangeClosed(0, all.length == 0 ? -1 : THRESHOLDS)
                .mapToDouble(i ->
                        all[(int) Math.round((all.length - 1) * (1 - Math.cos(Math.PI * i / THRESHOLDS)) / 2)])
                .distinct()
                .toArray();
    }

    private static double beyond(double[] values, double threshold, int side) {
        return Arrays.stream(values).filter(x -> side * x >= side * threshold).count();
    }
}
