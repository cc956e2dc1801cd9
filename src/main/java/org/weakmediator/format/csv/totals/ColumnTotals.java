package org.weakmediator.format.csv.totals;

import java.util.stream.IntStream;

/** One column's running sums, from which a spreadsheet's total or average of it can be recognised. */
final class ColumnTotals {
    private static final double[] UNITS =
            IntStream.range(0, 16).mapToDouble(i -> Math.pow(10, -i)).toArray();

    /** The relative error that adding millions of doubles may leave. */
    private static final double NOISE = 1e-11;

    /**
     * How many numbers a column needs before one that repeats the last is more likely a common answer than an average.
     */
    private static final int MANY = 10;

    private long filled;
    private long notZero;
    private double sum;
    private double squares;
    private double weightedSum;
    private double weight;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private double last;
    private int mostDecimals;

    /** The greatest common divisor of the numbers, while all are whole. */
    private long divisor;

    ColumnTotals copy() {
        ColumnTotals copy = new ColumnTotals();
        copy.filled = filled;
        copy.notZero = notZero;
        copy.sum = sum;
        copy.squares = squares;
        copy.weightedSum = weightedSum;
        copy.weight = weight;
        copy.least = least;
        copy.greatest = greatest;
        copy.last = last;
        copy.mostDecimals = mostDecimals;
        copy.divisor = divisor;
        return copy;
    }

    void add(double value, int decimals, double count) {
        filled++;
        notZero += value == 0 ? 0 : 1;
        sum += value;
        squares += value * value;
        weightedSum += count * value;
        weight += count;
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
        last = value;
        mostDecimals = Math.max(mostDecimals, decimals);
        divisor = divisorWith(value);
    }

    /** How far a number is from the sum, plain or weighted by {@code count}. */
    double offSum(double value) {
        return Math.min(off(value, sum), off(value, weightedSum));
    }

    /** How far a number is from the mean, plain or weighted, with empty cells left out or counted as zeros. */
    double offMean(double value, long rows, double seats) {
        if (filled == 0) {
            return Math.abs(value);
        }
        double plain = Math.min(off(value, sum / filled), off(value, sum / rows));
        return seats == rows
                ? plain
                : Math.min(plain, Math.min(off(value, weightedSum / weight), off(value, weightedSum / seats)));
    }

    /** The most that rounding a number to its decimals can have moved it. */
    static double rounding(int decimals) {
        return unit(decimals) / 2;
    }

    /**
     * The most that rounding can have moved a sum. It may be more than {@link #rounding}, since a sheet also adds up
     * digits that it does not show, which a large sum may reveal.
     */
    double roundingOfSum(int decimals) {
        double hidden = unit(mostDecimals) * Math.min(filled / 2.0, Math.sqrt((double) filled));
        return hidden <= Math.abs(sum) / 100 ? Math.max(hidden, rounding(decimals)) : rounding(decimals);
    }

    /** The evidence that a match with the sum is no chance, in bits. It is 0 where any player might match. */
    double bitsOfSum(double value, int decimals, double off) {
        double step = Math.max(step(value, decimals), 2 * off);
        return notZero < 2 || value == 0 ? 0 : log2(1 + Math.abs(value) / step);
    }

    /**
     * The evidence that a match with the mean is no chance, in bits. A mean is easier to hit the less the numbers vary.
     */
    double bitsOfMean(double value, int decimals) {
        if (!(value > least && value < greatest) || (filled >= MANY && value == last)) {
            return 0;
        }
        double variance = Math.max(0, squares / filled - (sum / filled) * (sum / filled));
        return log2(1 + 3 * Math.sqrt(variance) / step(value, decimals));
    }

    int mostDecimals() {
        return mostDecimals;
    }

    boolean isDwarfedBy(double value) {
        return Math.abs(value) > 3 * Math.max(Math.abs(least), Math.abs(greatest));
    }

    boolean hasExtreme(double value) {
        return value == least || value == greatest;
    }

    static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }

    /** The gap between the numbers that a player might have written. Round numbers coincide more often. */
    private double step(double value, int decimals) {
        long common = divisorWith(value);
        return common > 1 ? common : unit(decimals);
    }

    private long divisorWith(double value) {
        if (divisor == 1 || value != Math.rint(value) || Math.abs(value) > 1e18) {
            return 1;
        }
        long a = divisor;
        long b = (long) Math.abs(value);
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    private static double unit(int decimals) {
        return UNITS[Math.min(decimals, UNITS.length - 1)];
    }

    private static double off(double value, double target) {
        return Math.max(0, Math.abs(value - target) - NOISE * Math.abs(target));
    }
}
