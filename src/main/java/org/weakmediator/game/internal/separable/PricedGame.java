package org.weakmediator.game.internal.separable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.curve.TolledCurve;

/**
 * The base of congestion games and markets: games in which a player pays for each resource or security that her action
 * uses. Its price depends only on the crowd's total use of it.
 *
 * <p>An action's utility is its worth (what it gives her before she pays), less her sensitivity times her bill. The
 * bill is the sum, over dimensions, of the amount used times the price. Her influence on a dimension is her weight
 * times the amount used.
 */
public abstract class PricedGame implements SeparableGame {
    private final int seats;
    private final Names actions;
    private final Names dimensions;
    private final Footprint[] uses;
    private final Curve[] prices;
    private final Range[] useSpans;
    // Built when a run first needs it. Two threads may both build it, to the same effect.
    private volatile @Nullable TermTable terms;

    protected PricedGame(int seats, Names actions, Names dimensions, Footprint[] uses, Curve[] prices) {
        this.seats = seats;
        this.actions = actions;
        this.dimensions = dimensions;
        this.uses = uses;
        this.prices = prices;
        this.useSpans = Footprint.spans(uses, dimensions.size());
    }

    /** What her influence is multiplied by. It has no default here, so that no kind sets it and forgets its range. */
    @Override
    public abstract double weight(PlayerType type);

    /** Spans every {@link #weight} that the kind's reader lets a type have. */
    @Override
    public abstract Range weightRange();

    /** How much of each dimension the action uses, for a player of weight 1. */
    public final Footprint uses(int action) {
        return uses[action];
    }

    /** The price of one unit of a dimension, as a curve of that dimension's sum. */
    public final Curve price(int dimension) {
        return prices[dimension];
    }

    @Override
    public final int seats() {
        return seats;
    }

    @Override
    public final Names actions() {
        return actions;
    }

    @Override
    public final Names dimensions() {
        return dimensions;
    }

    @Override
    public final Range influenceRange(int dimension) {
        return useSpans[dimension].times(weightRange().high());
    }

    @Override
    public final int[] touchedBy(int action) {
        return uses[action].dimensions();
    }

    @Override
    public final double influence(PlayerType type, int action, int dimension) {
        return weight(type) * uses[action].at(dimension);
    }

    @Override
    public final double influenceKey(PlayerType type) {
        return weight(type);
    }

    @Override
    public final double influenceSpread() {
        double[] perUse = new double[prices.length];
        Arrays.setAll(perUse, k -> useSpans[k].width() > 0 ? 1 / useSpans[k].width() : 0);
        MaxPairSum leavingOneForAnother = new MaxPairSum();
        leavingOneForAnother.add(0, 0);
        for (Footprint footprint : uses) {
            double size = footprint.absoluteDot(perUse);
            leavingOneForAnother.add(size, size);
        }
        return Math.min(leavingOneForAnother.largest(), SeparableGame.super.influenceSpread());
    }

    @Override
    public final double utility(PlayerType type, int option, double[] aggregator) {
        Footprint footprint = uses[type.action(option)];
        double cost = 0;
        for (int i = 0; i < footprint.dimensions().length; i++) {
            int dimension = footprint.dimensions()[i];
            cost += footprint.amounts()[i] * prices[dimension].at(aggregator[dimension]);
        }
        return worth(type, option) - sensitivity(type) * cost;
    }

    @Override
    public final double lipschitz() {
        return worstAction(
                k -> prices[k].steepest(aggregatorRange(k)) * aggregatorRange(k).width());
    }

    @Override
    public final double stakes() {
        return worstAction(k -> prices[k].valuesOver(aggregatorRange(k)).width());
    }

    @Override
    public final Payoffs payoffsAt(double[] aggregator) {
        double[] current = byDimension(k -> prices[k].at(aggregator[k]));
        double[] costs = byAction(footprint -> footprint.dot(current));
        return (type, utilities) -> {
            double sensitivity = sensitivity(type);
            for (int option = 0; option < type.options(); option++) {
                utilities[option] = worth(type, option) - sensitivity * costs[type.action(option)];
            }
        };
    }

    /** These bounds need no margin: they sum in the same order as {@link #payoffsAt}, and rounding is monotone. */
    @Override
    public final PayoffBounds boundsOver(double[] low, double[] high) {
        double[] cheap = byDimension(
                k -> prices[k].valuesOver(new Range(low[k], high[k])).low());
        double[] dear = byDimension(
                k -> prices[k].valuesOver(new Range(low[k], high[k])).high());
        double[] least = byAction(footprint -> footprint.dotBySign(cheap, dear));
        double[] most = byAction(footprint -> footprint.dotBySign(dear, cheap));
        return (type, lowest, highest) -> {
            double sensitivity = sensitivity(type);
            for (int option = 0; option < type.options(); option++) {
                double worth = worth(type, option);
                lowest[option] = worth - sensitivity * most[type.action(option)];
                highest[option] = worth - sensitivity * least[type.action(option)];
            }
        };
    }

    @Override
    public final TermTable terms() {
        TermTable table = terms;
        if (table == null) {
            table = new TermTable(uses.length, action -> termsOf(uses[action]));
            terms = table;
        }
        return table;
    }

    @Override
    public final PricedGame withTolls(double[] tolls) {
        return capacities().isEmpty()
                ? this
                : AdjustedGame.withPrices(
                        this,
                        k -> tolls[k] == 0 ? prices[k] : new TolledCurve(prices[k], Curve.linear(tolls[k], 0), 1),
                        capacities());
    }

    /** The first dimension whose price goes down anywhere in its range, or -1. */
    public final int firstFallingPrice() {
        return IntStream.range(0, prices.length)
                .filter(k -> prices[k].falls(aggregatorRange(k)))
                .findFirst()
                .orElse(-1);
    }

    /** How a type can choose in each dimension on its own, or null when she must compare whole actions. */
    public @Nullable Positions positions(PlayerType type) {
        return null;
    }

    /**
     * The most choices that one player makes separately: 1, or one for each dimension in a game with {@link Positions}.
     */
    public int mostSeparateChoices() {
        return 1;
    }

    private List<Term> termsOf(Footprint footprint) {
        List<Term> list = new ArrayList<>(footprint.dimensions().length);
        for (int i = 0; i < footprint.dimensions().length; i++) {
            int k = footprint.dimensions()[i];
            list.add(new Term(k, -footprint.amounts()[i], prices[k], footprint.amounts()[i]));
        }
        return list;
    }

    /** The largest, over actions, of Σ |use| · a number for each dimension, for the most sensitive player. */
    private double worstAction(IntToDoubleFunction perUse) {
        double[] amounts = byDimension(perUse);
        return sensitivityRange().high()
                * Arrays.stream(uses)
                        .mapToDouble(footprint -> footprint.absoluteDot(amounts))
                        .max()
                        .orElse(0);
    }

    private double[] byDimension(IntToDoubleFunction number) {
        double[] numbers = new double[prices.length];
        Arrays.setAll(numbers, number);
        return numbers;
    }

    private double[] byAction(ToDoubleFunction<Footprint> number) {
        double[] numbers = new double[uses.length];
        Arrays.setAll(numbers, action -> number.applyAsDouble(uses[action]));
        return numbers;
    }
}
