package org.weakmediator.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Pearson's tests. Each has a false-alarm rate of {@value #FALSE_ALARM}, and pools outcomes too rare to judge alone. */
public final class Fit {
    public static final double FALSE_ALARM = 1e-5;

    private static final double ENOUGH = 20;

    private Fit() {}

    public static <T> Map<T, Integer> count(int samples, Supplier<T> draw) {
        Map<T, Integer> counts = new LinkedHashMap<>();
        for (int i = 0; i < samples; i++) {
            counts.merge(draw.get(), 1, Integer::sum);
        }
        return counts;
    }

    /** The p-value of counts against weights, which need not add up to 1 but must cover all that can occur. */
    public static <T> double against(Map<T, Integer> counts, Map<T, Double> weights) {
        if (!weights.keySet().containsAll(counts.keySet())) {
            return 0;
        }
        double perWeight = total(counts)
                / weights.values().stream().mapToDouble(Double::doubleValue).sum();
        List<double[]> cells = new ArrayList<>();
        weights.forEach(
                (outcome, weight) -> cells.add(new double[] {weight * perWeight, counts.getOrDefault(outcome, 0)}));
        return pValue(pooled(cells, cell -> cell[0]), cell -> Math.pow(cell[1] - cell[0], 2) / cell[0]);
    }

    /** The p-value that two samples of one size share a distribution. */
    public static <T> double between(Map<T, Integer> one, Map<T, Integer> other) {
        List<double[]> cells = Stream.concat(one.keySet().stream(), other.keySet().stream())
                .distinct()
                .map(outcome -> new double[] {one.getOrDefault(outcome, 0), other.getOrDefault(outcome, 0)})
                .toList();
        return pValue(
                pooled(cells, cell -> cell[0] + cell[1]), cell -> Math.pow(cell[1] - cell[0], 2) / (cell[0] + cell[1]));
    }

    private static double total(Map<?, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    private static List<double[]> pooled(List<double[]> cells, ToDoubleFunction<double[]> size) {
        List<double[]> pooled = new ArrayList<>();
        double[] pool = new double[2];
        for (double[] cell :
                cells.stream().sorted(Comparator.comparingDouble(size)).toList()) {
            pool = new double[] {pool[0] + cell[0], pool[1] + cell[1]};
            if (size.applyAsDouble(pool) >= ENOUGH) {
                pooled.add(pool);
                pool = new double[2];
            }
        }
        return pooled;
    }

    private static double pValue(List<double[]> cells, ToDoubleFunction<double[]> term) {
        if (cells.size() < 2) {
            throw new AssertionError("One outcome takes nearly all the samples, so the test would show nothing.");
        }
        return ChiSquaredDistribution.of(cells.size() - 1)
                .survivalProbability(cells.stream().mapToDouble(term).sum());
    }
}
