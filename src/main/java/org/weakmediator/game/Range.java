package org.weakmediator.game;

/**
 * An interval of numbers that includes both its ends. The constructor does not check their order.
 *
 * @param low the least number in it
 * @param high the greatest number in it
 */
public record Range(double low, double high) {
    /** The range that holds only 0. */
    public static final Range ZERO = new Range(0, 0);

    /** The range between two numbers, given in either order. */
    public static Range between(double one, double other) {
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    /** The distance from the low end to the high end. */
    public double width() {
        return high - low;
    }

    /** The largest absolute value inside. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    /** Whether x lies inside or at an end. False for NaN. */
    public boolean contains(double x) {
        return low <= x && x <= high;
    }

    /** The number inside that is nearest to x. NaN stays NaN. */
    public double clamp(double x) {
        return Math.max(low, Math.min(high, x));
    }

    /** The smallest range that holds this one and x. */
    public Range including(double x) {
        return new Range(Math.min(low, x), Math.max(high, x));
    }

    /** The smallest range that holds this one and the other. */
    public Range including(Range other) {
        return including(other.low).including(other.high);
    }

    /** This range with both ends multiplied by the factor, and swapped if it is negative. */
    public Range times(double factor) {
        return between(low * factor, high * factor);
    }

    /** This range with the shift added to both ends. */
    public Range plus(double shift) {
        return new Range(low + shift, high + shift);
    }

    @Override
    public String toString() {
        return "[" + plain(low) + ", " + plain(high) + "]";
    }

    private static String plain(double x) {
        return x == (long) x ? Long.toString((long) x) : Double.toString(x);
    }
}
