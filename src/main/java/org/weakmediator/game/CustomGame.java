package org.weakmediator.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A game whose utility and influences a library user writes as Java functions. Make one with {@link #builder}.
 *
 * <p>Privacy rests on the declared influence ranges: an influence outside its range is clamped. The regret bounds rest
 * on the declared Lipschitz constant too. See docs/library.md, "What you answer for".
 */
public final class CustomGame implements Game {
    private static final double ROUNDING = 1e-12;

    private final int seats;
    private final Names actions;
    private final Names dimensions;
    private final List<Dimension> influences;
    private final int[] allDimensions;
    private final Utility utility;
    private final double slope;
    private final @Nullable Range valueRange;

    /**
     * What the crowd adds to a player's value for an action. It must be a pure function, which returns a finite number
     * for every type without throwing.
     */
    @FunctionalInterface
    public interface Utility {
        /**
         * The amount added, in the game's unit. A cost is negative.
         *
         * @param action an index into the game's actions
         * @param aggregator each dimension's sum over all seats, in the order in which the dimensions were added
         */
        double of(PlayerType type, int action, double[] aggregator);
    }

    /**
     * What one player's action adds to one dimension. It must be a pure function, which returns a finite number for
     * every type without throwing.
     */
    @FunctionalInterface
    public interface Influence {
        /**
         * The amount added, which the game then clamps to the dimension's range.
         *
         * @param action an index into the game's actions
         */
        double of(PlayerType type, int action);
    }

    private record Dimension(String name, Range range, Influence influence) {}

    private CustomGame(Builder builder, Utility utility, double slope) {
        this.seats = builder.seats;
        this.actions = builder.actions;
        this.influences = List.copyOf(builder.dimensions);
        this.dimensions = new Names(influences.stream().map(Dimension::name).toList());
        this.allDimensions = IntStream.range(0, influences.size()).toArray();
        this.utility = utility;
        this.slope = slope;
        this.valueRange = builder.valueRange;
    }

    /**
     * Starts a game. Add at least one {@link Builder#dimension}, and finish with {@link Builder#utility}.
     *
     * @param actions the actions' names, whose order gives their indices
     * @throws IllegalArgumentException if there is no seat or no action, or a name is repeated
     */
    public static Builder builder(int seats, String... actions) {
        if (seats < 1 || actions.length == 0) {
            throw new IllegalArgumentException("A game needs a seat and an action.");
        }
        return new Builder(seats, new Names(List.of(actions)));
    }

    /**
     * A type with these traits, every action open to it, and a value of 0 for each. {@link PlayerType#of} makes others.
     *
     * @throws IllegalArgumentException for a trait that is not finite
     */
    public PlayerType type(double... traits) {
        return PlayerType.of(IntStream.range(0, actions.size()).toArray(), new double[0], traits);
    }

    @Override
    public int seats() {
        return seats;
    }

    @Override
    public Names actions() {
        return actions;
    }

    @Override
    public Names dimensions() {
        return dimensions;
    }

    @Override
    public Range influenceRange(int dimension) {
        return influences.get(dimension).range();
    }

    @Override
    public int[] touchedBy(int action) {
        return allDimensions;
    }

    @Override
    public double influence(PlayerType type, int action, int dimension) {
        return influenceRange(dimension)
                .clamp(influences.get(dimension).influence().of(type.asReported(), action));
    }

    @Override
    public @Nullable Range valueRange() {
        return valueRange;
    }

    @Override
    public double utility(PlayerType type, int option, double[] aggregator) {
        return type.value(option) + utility.of(type.asReported(), type.action(option), aggregator);
    }

    @Override
    public double lipschitz() {
        return slope * farthest(k -> aggregatorRange(k).width());
    }

    @Override
    public PayoffBounds boundsOver(double[] low, double[] high) {
        double[] centre = new double[low.length];
        Arrays.setAll(centre, k -> (low[k] + high[k]) / 2);
        double reach = slope * farthest(k -> (high[k] - low[k]) / 2);
        return (type, lowest, highest) -> {
            for (int option = 0; option < type.options(); option++) {
                double middle = utility(type, option, centre);
                double margin = reach == 0 ? 0 : reach + ROUNDING * (reach + Math.abs(middle));
                lowest[option] = middle - margin;
                highest[option] = middle + margin;
            }
        };
    }

    @Override
    public double drift(double[] reference, double[] low, double[] high) {
        return 2 * slope * farthest(k -> Math.max(high[k] - reference[k], reference[k] - low[k]));
    }

    /** The largest of a distance for each dimension: the sup norm. */
    private double farthest(IntToDoubleFunction distance) {
        return Arrays.stream(allDimensions).mapToDouble(distance).max().orElse(0);
    }

    /** Collects a game's dimensions and its limit on values. {@link #utility} then makes the game. */
    public static final class Builder {
        private final int seats;
        private final Names actions;
        private final List<Dimension> dimensions = new ArrayList<>();
        private @Nullable Range valueRange;

        private Builder(int seats, Names actions) {
            this.seats = seats;
            this.actions = actions;
        }

        /**
         * Adds a coordinate of the aggregator: the sum of an influence over all seats.
         *
         * @param range the least and most that one seat can add. It is widened to include 0, for a seat that adds
         *     nothing.
         * @throws IllegalArgumentException if the range is not finite, or its ends are in the wrong order
         */
        public Builder dimension(String name, Range range, Influence influence) {
            if (!(range.width() >= 0 && Double.isFinite(range.width()))) {
                throw new IllegalArgumentException("The range of " + name + " must be finite, with its low end first.");
            }
            dimensions.add(new Dimension(name, range.including(0), influence));
            return this;
        }

        /** Declares the range of every type's values, which the objective of reported values needs. */
        public Builder values(Range range) {
            valueRange = range;
            return this;
        }

        /**
         * Finishes the game with its utility.
         *
         * @param lipschitz the most that any type's utility for one action changes when no coordinate of the aggregator
         *     moves by more than 1, in the aggregator's own units. If it is too low, neither the regret bounds nor the
         *     privacy proof hold.
         * @throws IllegalArgumentException if there is no dimension, two dimensions have one name, or {@code lipschitz}
         *     is negative or not finite
         */
        public CustomGame utility(double lipschitz, Utility utility) {
            if (dimensions.isEmpty() || !(lipschitz >= 0 && Double.isFinite(lipschitz))) {
                throw new IllegalArgumentException(
                        "A game needs a dimension, and a finite Lipschitz constant of at least 0.");
            }
            return new CustomGame(this, utility, lipschitz);
        }
    }
}
