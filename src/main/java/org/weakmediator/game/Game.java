package org.weakmediator.game;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.Scale;

/**
 * The public rules of a game for a fixed number of seats: what players can do, and how the crowd affects each of them.
 * All numbers are in the game's own units. docs/glossary.md explains the terms.
 *
 * <p>Each player's action adds its <em>influence</em> to the <em>sums</em>, one for each dimension, such as the load on
 * each road. The <em>aggregator</em> is the sums themselves, or their {@link Summary}. A player's utility depends on
 * the others only through the aggregator.
 *
 * <p>An {@code action} is an index into {@link #actions}, and an {@code option} an index into one type's own list of
 * allowed actions. A <em>box</em> is every aggregator that lies between {@code low} and {@code high} in each
 * coordinate.
 */
public interface Game {
    /** The number of places for players, n. It is public, and fixed before anyone reports. */
    int seats();

    /** The names of the actions, in index order. Empty for a game with too many to list. */
    Names actions();

    /** The names of the sums that the influences add up to, in index order. */
    Names dimensions();

    /** A dimension's sum when nobody plays. */
    default double base(int dimension) {
        return 0;
    }

    /**
     * A range that includes 0 and all that the game's limits let one seat add to a dimension. Privacy rests on it,
     * since the noise is sized to hide a change of this width.
     */
    Range influenceRange(int dimension);

    /** The dimensions that any type can move by this action, ascending. The caller must not change the array. */
    int[] touchedBy(int action);

    /** What a player of this type adds to a dimension by taking the action. It lies in {@link #influenceRange}. */
    double influence(PlayerType type, int action, int dimension);

    /**
     * A key by which a mechanism may group types: those with equal keys have equal influences and equal weights. The
     * default is NaN, which equals no key, so the type is not taken to be like any other.
     */
    default double influenceKey(PlayerType type) {
        return Double.NaN;
    }

    /**
     * A bound on how far one seat can move all the sums together (their L1 distance), with each dimension counted in
     * widths of its influence range. The default is the number of dimensions that a seat can move.
     */
    default double influenceSpread() {
        return IntStream.range(0, dimensions().size())
                .filter(k -> influenceRange(k).width() > 0)
                .count();
    }

    /** How the sums become a single number, or null when the aggregator is the sums themselves (it is linear). */
    default @Nullable Summary summary() {
        return null;
    }

    /** The type's weight, which multiplies her action's loss under a {@code loss} objective. The default is 1. */
    default double weight(PlayerType type) {
        return 1;
    }

    /** The least and most {@link #weight} that the game's limits allow. */
    default Range weightRange() {
        return new Range(1, 1);
    }

    /** The range in which every value that a type reports must lie, or null when the game sets none. */
    @Nullable
    Range valueRange();

    /** A type's utility for one of her options, her value included, if the aggregator were fixed at the given point. */
    double utility(PlayerType type, int option, double[] aggregator);

    /**
     * The Lipschitz constant L: how much one action's utility would change, at its steepest slope and for the worst
     * type, if each coordinate of the aggregator moved over its whole range. Formally, it is in the sup norm of the
     * {@link Scale}, on which each coordinate runs from 0 to 1.
     */
    double lipschitz();

    /** The stakes R: the most that the crowd can change one action's utility. It is at most {@link #lipschitz}. */
    default double stakes() {
        return lipschitz();
    }

    /** Gives any type's {@link #utility} at one aggregator. The work that all types share may be done just once. */
    default Payoffs payoffsAt(double[] aggregator) {
        return (type, utilities) -> {
            for (int option = 0; option < type.options(); option++) {
                utilities[option] = utility(type, option, aggregator);
            }
        };
    }

    /**
     * Gives bounds on any type's utilities over a box of aggregators. They cover what {@link #payoffsAt} gives at every
     * point of the box, floating-point rounding included.
     */
    PayoffBounds boundsOver(double[] low, double[] high);

    /**
     * A bound on how much more any type can prefer one action to another when the aggregator is in a box than when it
     * is at the reference, in the game's unit. It says how wrong advice that assumed the reference can be.
     *
     * <p>Each of the two actions is judged at its own point of the box. The two points agree in every coordinate that a
     * switch between the actions leaves alone. The box need not contain the reference.
     */
    double drift(double[] reference, double[] low, double[] high);

    /** The names of the aggregator's coordinates: the dimensions, or just "summary" when there is a summary. */
    default Names aggregators() {
        return summary() == null ? dimensions() : Summary.NAMES;
    }

    /** A range that holds one coordinate of the aggregator, whatever is reported and played. */
    default Range aggregatorRange(int coordinate) {
        Summary summary = summary();
        return summary == null ? influenceRange(coordinate).times(seats()).plus(base(coordinate)) : summary.range();
    }

    /** The aggregator for these sums: their summary if there is one, and otherwise the same array, not a copy. */
    default double[] aggregate(double[] sums) {
        Summary summary = summary();
        return summary == null ? sums : new double[] {summary.of(sums)};
    }

    /** Gives any type's utilities at one fixed aggregator. Safe to share between threads. */
    @FunctionalInterface
    interface Payoffs {
        /** Writes the utility of each of her options to the array, at that option's index. */
        void fill(PlayerType type, double[] utilities);
    }

    /** Gives bounds on any type's utilities over one fixed box of aggregators. Safe to share between threads. */
    @FunctionalInterface
    interface PayoffBounds {
        /** Writes a lower and an upper bound on the utility of each of her options, at that option's index. */
        void fill(PlayerType type, double[] lowest, double[] highest);
    }
}
