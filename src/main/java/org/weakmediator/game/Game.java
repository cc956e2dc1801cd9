package org.weakmediator.game;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.Scale;

/**
 * The public rules of a game for a fixed number of seats, in the game's own units.
 *
 * <p>Each play adds its influence to the <em>sums</em>, one for each dimension. The <em>aggregator</em> is the sums
 * themselves, or their {@link Summary}. A utility depends on the others only through the aggregator.
 */
public interface Game {
    int seats();

    Names actions();

    Names dimensions();

    /** A dimension's sum when nobody plays. */
    default double base(int dimension) {
        return 0;
    }

    /** Spans 0 and every influence that the limits allow one seat. Privacy rests on it. */
    Range influenceRange(int dimension);

    /** The dimensions that any type can move by this action, ascending. The caller must not change the array. */
    int[] touchedBy(int action);

    double influence(PlayerType type, int action, int dimension);

    /** Types with equal keys have equal influences and weights. NaN equals nothing, and so promises nothing. */
    default double influenceKey(PlayerType type) {
        return Double.NaN;
    }

    /** The most that one seat can move the sums in L1, counting each dimension in widths of its influence range. */
    default double influenceSpread() {
        return IntStream.range(0, dimensions().size())
                .filter(k -> influenceRange(k).width() > 0)
                .count();
    }

    /** Null when the aggregator is linear. */
    default @Nullable Summary summary() {
        return null;
    }

    /** What a player's loss is multiplied by. */
    default double weight(PlayerType type) {
        return 1;
    }

    default Range weightRange() {
        return new Range(1, 1);
    }

    /** The limit on every value that a type reports, if there is one. */
    @Nullable
    Range valueRange();

    /** Her utility for one of her options, value included, if the aggregator were fixed at the given point. */
    double utility(PlayerType type, int option, double[] aggregator);

    /** L: the Lipschitz constant of one action's utility, in the sup norm of the {@link Scale}, at the worst type. */
    double lipschitz();

    /** R ≤ L: the most that the crowd can change one action's utility. */
    default double stakes() {
        return lipschitz();
    }

    /** The same numbers as {@link #utility}, with the work that all types share done once. */
    default Payoffs payoffsAt(double[] aggregator) {
        return (type, utilities) -> {
            for (int option = 0; option < type.options(); option++) {
                utilities[option] = utility(type, option, aggregator);
            }
        };
    }

    /** Bounds that hold, in floating point too, for {@link #payoffsAt} every point of a box. */
    PayoffBounds boundsOver(double[] low, double[] high);

    /**
     * The most that any type's preference for one action over another can grow, when each of the two is judged at some
     * point of the box instead of at the reference. The two points agree in every coordinate that a switch between the
     * actions leaves alone. The box need not contain the reference.
     */
    double drift(double[] reference, double[] low, double[] high);

    /** Names the aggregator's coordinates. */
    default Names aggregators() {
        return summary() == null ? dimensions() : Summary.NAMES;
    }

    default Range aggregatorRange(int coordinate) {
        Summary summary = summary();
        return summary == null ? influenceRange(coordinate).times(seats()).plus(base(coordinate)) : summary.range();
    }

    /** May return its argument. */
    default double[] aggregate(double[] sums) {
        Summary summary = summary();
        return summary == null ? sums : new double[] {summary.of(sums)};
    }

    /** Utilities at one aggregator. Safe to share between threads. */
    @FunctionalInterface
    interface Payoffs {
        /** Writes the utility of each of her options. */
        void fill(PlayerType type, double[] utilities);
    }

    /** Utilities over a box of aggregators. Safe to share between threads. */
    @FunctionalInterface
    interface PayoffBounds {
        void fill(PlayerType type, double[] lowest, double[] highest);
    }
}
