package org.weakmediator.game.internal.separable;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.game.spi.TypeColumn;

/**
 * A congestion game or a market with other prices, or with a penalty taken off each action's worth. It is how tolls and
 * the {@code loss} objective steer players. Its types, uses and limits are the original's.
 */
public final class AdjustedGame extends PricedGame {
    private final PricedGame original;
    private final double @Nullable [] penalties;
    private final Capacities capacities;

    private AdjustedGame(
            PricedGame original, IntFunction<Curve> price, double @Nullable [] penalties, Capacities capacities) {
        super(
                original.seats(),
                original.actions(),
                original.dimensions(),
                IntStream.range(0, original.actions().size())
                        .mapToObj(original::uses)
                        .toArray(Footprint[]::new),
                IntStream.range(0, original.dimensions().size()).mapToObj(price).toArray(Curve[]::new));
        this.original = original;
        this.penalties = penalties;
        this.capacities = capacities;
    }

    /** @param penalties by action, in the game's unit */
    public static PricedGame withPenalties(PricedGame game, double[] penalties) {
        return new AdjustedGame(game, game::price, penalties, game.capacities());
    }

    /** The game with these prices and these capacities in place of its own. */
    public static PricedGame withPrices(PricedGame game, IntFunction<Curve> price, Capacities capacities) {
        return new AdjustedGame(game, price, null, capacities);
    }

    /** The game that was adjusted. */
    public PricedGame original() {
        return original;
    }

    /** The most that is taken off an action's worth. */
    public double largestPenalty() {
        return penalties == null ? 0 : Arrays.stream(penalties).max().orElse(0);
    }

    @Override
    public double worth(PlayerType type, int option) {
        return original.worth(type, option) - (penalties == null ? 0 : penalties[type.action(option)]);
    }

    /** Penalties on whole portfolios tie a trader's securities together. */
    @Override
    public @Nullable Positions positions(PlayerType type) {
        return penalties == null ? original.positions(type) : null;
    }

    @Override
    public Capacities capacities() {
        return capacities;
    }

    @Override
    public int mostSeparateChoices() {
        return penalties == null ? original.mostSeparateChoices() : 1;
    }

    @Override
    public double largestOtherWorth() {
        return original.largestOtherWorth();
    }

    @Override
    public double base(int dimension) {
        return original.base(dimension);
    }

    @Override
    public double weight(PlayerType type) {
        return original.weight(type);
    }

    @Override
    public Range weightRange() {
        return original.weightRange();
    }

    @Override
    public double sensitivity(PlayerType type) {
        return original.sensitivity(type);
    }

    @Override
    public Range sensitivityRange() {
        return original.sensitivityRange();
    }

    @Override
    public @Nullable Range valueRange() {
        return original.valueRange();
    }

    @Override
    public String kind() {
        return original.kind();
    }

    @Override
    public TraitReader newTraitReader() {
        return original.newTraitReader();
    }

    @Override
    public List<TypeColumn> traitColumns() {
        return original.traitColumns();
    }

    @Override
    public String aggregatorHeading() {
        return original.aggregatorHeading();
    }
}
