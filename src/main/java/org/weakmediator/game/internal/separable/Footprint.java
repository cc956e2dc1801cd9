package org.weakmediator.game.internal.separable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.weakmediator.game.Names;
import org.weakmediator.game.Range;
import org.weakmediator.game.json.Field;

/**
 * What one action adds to the dimensions that it touches, such as a route's use of each road, as a sparse vector.
 *
 * @param dimensions the indices of those dimensions, ascending
 * @param amounts what it adds to each of them
 */
public record Footprint(int[] dimensions, double[] amounts) {
    public static final Footprint NOTHING = new Footprint(new int[0], new double[0]);

    /** Reads an optional object of numbers keyed by dimension. */
    public static Footprint read(Field field, Names names, String noun) {
        TreeMap<Integer, Double> amounts = new TreeMap<>();
        field.membersIn(names, noun).forEach((dimension, member) -> amounts.put(dimension, amount(member)));
        amounts.values().removeIf(amount -> amount == 0);
        return new Footprint(
                amounts.keySet().stream().mapToInt(Integer::intValue).toArray(),
                amounts.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /**
     * Reads an influence that the game itself declares: 0, or at least 1e-30 in size. One far smaller could underflow,
     * and then a seat would move the aggregator beyond its range.
     */
    public static double amount(Field field) {
        return field.number(x -> x == 0 || Math.abs(x) >= 1e-30, "0, or at least 1e-30 in size");
    }

    /** For each dimension, the range that spans 0 and all these footprints. */
    public static Range[] spans(Footprint[] footprints, int dimensions) {
        Range[] spans = new Range[dimensions];
        Arrays.fill(spans, Range.ZERO);
        for (Footprint footprint : footprints) {
            for (int i = 0; i < footprint.dimensions.length; i++) {
                spans[footprint.dimensions[i]] = spans[footprint.dimensions[i]].including(footprint.amounts[i]);
            }
        }
        return spans;
    }

    public double at(int dimension) {
        int slot = Arrays.binarySearch(dimensions, dimension);
        return slot < 0 ? 0 : amounts[slot];
    }

    /** The amounts other than 0, by dimension. */
    public Map<Integer, Double> asMap() {
        Map<Integer, Double> map = new HashMap<>();
        for (int i = 0; i < dimensions.length; i++) {
            if (amounts[i] != 0) {
                map.put(dimensions[i], amounts[i]);
            }
        }
        return map;
    }

    public double dot(double[] dense) {
        double sum = 0;
        for (int i = 0; i < dimensions.length; i++) {
            sum += amounts[i] * dense[dimensions[i]];
        }
        return sum;
    }

    /** The dot product with {@code ifPositive} where the amount is positive, and {@code otherwise} elsewhere. */
    public double dotBySign(double[] ifPositive, double[] otherwise) {
        double sum = 0;
        for (int i = 0; i < dimensions.length; i++) {
            sum += amounts[i] * (amounts[i] > 0 ? ifPositive : otherwise)[dimensions[i]];
        }
        return sum;
    }

    public double absoluteDot(double[] dense) {
        double sum = 0;
        for (int i = 0; i < dimensions.length; i++) {
            sum += Math.abs(amounts[i]) * dense[dimensions[i]];
        }
        return sum;
    }
}
