package org.weakmediator.evidence;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;

/** Fisher's linear discriminant. It adds up what the stages of a mechanism each give away. */
final class Discriminant {
    private static final double RIDGE = 1e-4;

    private Discriminant() {}

    static ToDoubleFunction<Map<String, Double>> fit(
            List<String> names, List<Map<String, Double>> one, List<Map<String, Double>> other) {
        int size = names.size();
        double[][] scatter = new double[size][size];
        double[] firstMean = addScatter(names, one, scatter);
        double[] secondMean = addScatter(names, other, scatter);
        double[] spread = IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(scatter[i][i]) + 1e-12)
                .toArray();
        double[][] gap = new double[size][1];
        for (int i = 0; i < size; i++) {
            gap[i][0] = (firstMean[i] - secondMean[i]) / spread[i];
            for (int j = 0; j < size; j++) {
                scatter[i][j] = scatter[i][j] / spread[i] / spread[j] + (i == j ? RIDGE : 0);
            }
        }
        double[] weights = matrix(scatter).solve(matrix(gap)).toRawCopy1D();
        return features -> IntStream.range(0, size)
                .mapToDouble(i -> weights[i] * features.getOrDefault(names.get(i), 0.0) / spread[i])
                .sum();
    }

    private static MatrixR064 matrix(double[][] rows) {
        return MatrixR064.FACTORY.copy(RawStore.wrap(rows));
    }

    /** Returns the sample's mean. */
    private static double[] addScatter(List<String> names, List<Map<String, Double>> sample, double[][] scatter) {
        double[] mean = names.stream()
                .mapToDouble(name -> sample.stream()
                        .mapToDouble(features -> features.getOrDefault(name, 0.0))
                        .average()
                        .orElseThrow())
                .toArray();
        for (Map<String, Double> features : sample) {
            double[] centred = IntStream.range(0, mean.length)
                    .mapToDouble(i -> features.getOrDefault(names.get(i), 0.0) - mean[i])
                    .toArray();
            for (int i = 0; i < mean.length; i++) {
                for (int j = 0; j < mean.length; j++) {
                    scatter[i][j] += centred[i] * centred[j];
                }
            }
        }
        return mean;
    }
}
