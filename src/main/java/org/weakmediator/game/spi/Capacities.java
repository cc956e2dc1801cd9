package org.weakmediator.game.spi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weakmediator.game.Game;
import org.weakmediator.game.json.Field;

/** The most that each resource's or link's load may be, its background included. Most have no such limit. Immutable. */
public final class Capacities {
    public static final Capacities NONE = new Capacities(new double[0]);

    /** A load may pass its capacity by this share, so that weights such as 0.1 can add up to an exact fit. */
    private static final double ROUNDING = 1e-12;

    private final double[] most;
    private final int[] limited;

    private Capacities(double[] most) {
        this.most = most;
        limited = IntStream.range(0, most.length)
                .filter(k -> Double.isFinite(most[k]))
                .toArray();
    }

    public static Capacities of(Game game) {
        return game instanceof SessionGame described ? described.capacities() : NONE;
    }

    /** Reads the optional {@code capacity} of each resource or link. */
    public static Capacities read(List<Field> resources) {
        return new Capacities(resources.stream()
                .mapToDouble(resource -> read(resource.get("capacity")))
                .toArray());
    }

    private static double read(Field field) {
        if (!field.isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        if (!field.node().isNumber() || !(field.node().doubleValue() > 0)) {
            throw field.invalid("must be a number above 0: the most that the load may be. Leave it out for no limit");
        }
        return field.number();
    }

    public boolean isEmpty() {
        return limited.length == 0;
    }

    /** The resources that have a capacity, in the game's order. The caller must not change the array. */
    public int[] limited() {
        return limited;
    }

    public boolean has(int resource) {
        return Double.isFinite(at(resource));
    }

    /** A resource's capacity, or infinity if it has none. */
    public double at(int resource) {
        return isEmpty() ? Double.POSITIVE_INFINITY : most[resource];
    }

    /** Whether the resource can hold this load. */
    public boolean fits(int resource, double load) {
        return isEmpty() || load <= most[resource] * (1 + ROUNDING);
    }

    /** Whether the most load that this game's crowd could put on the resource is more than it can hold. */
    public boolean canBePassed(Game game, int resource) {
        return !fits(resource, game.aggregatorRange(resource).high());
    }

    /** How far this load is over the resource's capacity, or 0 if it fits. */
    public double overflow(int resource, double load) {
        return fits(resource, load) ? 0 : load - most[resource];
    }

    /** The sum of every {@link #overflow} at these loads. */
    public double totalOverflow(double[] loads) {
        return Arrays.stream(limited).mapToDouble(k -> overflow(k, loads[k])).sum();
    }
}
