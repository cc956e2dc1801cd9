package org.weakmediator.game;

/** A closed interval. */
public record Range(double low, double high) {
    public static final Range ZERO = new Range(0, 0);

    public static Range between(double one, double other) {
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    public double width() {
        return high - low;
    }

    /** The largest absolute value inside. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public boolean contains(double x) {
        return low <= x && x <= high;
    }

    public double clamp(double x) {
        return Math.max(low, Math.min(high, x));
    }

    public Range including(double x) {
        return new Range(Math.min(low, x), Math.max(high, x));
    }

    public Range including(Range other) {
        return including(other.low).including(other.high);
    }

    public Range times(double factor) {
        return between(low * factor, high * factor);
    }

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
