package org.weakmediator.game.internal.kinds.aggregative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.Summary;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.Box;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.SeparableGame;
import org.weakmediator.game.internal.separable.Term;
import org.weakmediator.game.internal.separable.TermTable;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.TypeColumn;

/**
 * The game behind the {@code aggregative} and {@code anonymous} kinds, in which the organiser says directly how
 * averages over the crowd affect each action. Each dimension is the mean of an influence over all seats, and an
 * action's utility is the player's value plus curves of the aggregator. Within the game's limits, a type may bring her
 * own curves and influences.
 *
 * <p>An anonymous game is the case with one dimension for each action: the share of seats that take it.
 */
public final class AggregativeGame implements SeparableGame {
    private final AggregativeKind kind;
    private final int seats;
    private final Names actions;
    private final Names dimensions;
    private final Footprint[] footprints;
    private final Limits limits;
    private final Range[] means;
    private final int[] allDimensions;
    private final @Nullable Summary summary;
    private final Effects[] effects;
    private final TermTable terms;

    /**
     * The bounds on what a type may report.
     *
     * @param slope the most that the steepest slopes of her own curves for one action add up to; null if she may bring
     *     no curves
     * @param influence the range of her own influences; null if she may bring none
     * @param value the range of her values; null for no limit
     */
    record Limits(
            @Nullable Double slope,
            @Nullable Range influence,
            @Nullable Range value) {}

    private AggregativeGame(
            AggregativeKind kind, Field game, int seats, Names actions, Names dimensions, Footprint[] footprints) {
        this.kind = kind;
        this.seats = seats;
        this.actions = actions;
        this.dimensions = dimensions;
        this.footprints = footprints;
        boolean general = isGeneral();
        limits = readLimits(game.get("limits").orEmptyObject(), general);
        Range own = limits.influence();
        means = Arrays.stream(Footprint.spans(footprints, dimensions.size()))
                .map(span -> own == null ? span : span.including(own))
                .toArray(Range[]::new);
        allDimensions = IntStream.range(0, dimensions.size()).toArray();
        summary = general && game.get("summary").isPresent()
                ? MeansSummary.of(
                        game.get("summary").oneOf(List.of("max", "norm")).equals("norm"),
                        means,
                        seats,
                        own == null ? footprints : null)
                : null;
        effects = new Effects[actions.size()];
        Arrays.fill(effects, Effects.NONE);
        game.get("effects")
                .orEmptyObject()
                .membersIn(actions, "an action")
                .forEach((action, field) -> effects[action] = Effects.read(field, aggregators(), aggregatorNoun()));
        terms = new TermTable(actions.size(), action -> termsOf(effects[action], footprints[action]));
    }

    static AggregativeGame readGeneral(Field game, int seats) {
        Names dimensions = Field.names(game.get("dimensions").items());
        List<Field> actions = game.get("actions").items();
        Names names =
                Field.names(actions.stream().map(action -> action.get("name")).toList());
        Footprint[] footprints = actions.stream()
                .map(action -> Footprint.read(action.get("influence").orEmptyObject(), dimensions, "a dimension"))
                .toArray(Footprint[]::new);
        actions.forEach(Field::refuseUnknown);
        return new AggregativeGame(AggregativeKind.GENERAL, game, seats, names, dimensions, footprints);
    }

    static AggregativeGame readAnonymous(Field game, int seats) {
        Names actions = Field.names(game.get("actions").items());
        Footprint[] footprints = new Footprint[actions.size()];
        Arrays.setAll(footprints, action -> new Footprint(new int[] {action}, new double[] {1}));
        return new AggregativeGame(AggregativeKind.ANONYMOUS, game, seats, actions, actions, footprints);
    }

    private static Limits readLimits(Field field, boolean general) {
        Field slope = field.get("slope");
        Limits limits = new Limits(
                slope.isPresent() ? slope.number(x -> x >= 0, "at least 0") : null,
                general ? field.get("influence").optionalRange() : null,
                field.get("value").optionalRange());
        field.refuseUnknown();
        if (limits.influence() != null) {
            field.get("influence").items().forEach(Footprint::amount);
        }
        return limits;
    }

    @Override
    public String kind() {
        return kind.id();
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
        return new Range(means[dimension].low() / seats, means[dimension].high() / seats);
    }

    @Override
    public Range aggregatorRange(int coordinate) {
        return summary == null ? means[coordinate] : summary.range();
    }

    @Override
    public int[] touchedBy(int action) {
        return limits.influence() == null ? footprints[action].dimensions() : allDimensions;
    }

    @Override
    public double influence(PlayerType type, int action, int dimension) {
        int at = OverridesReader.find(type, OverridesReader.INFLUENCE, action);
        return (at < 0 ? footprints[action].at(dimension) : type.trait(at + dimension)) / seats;
    }

    @Override
    public double influenceKey(PlayerType type) {
        return limits.influence() == null ? 1 : Double.NaN;
    }

    @Override
    public double influenceSpread() {
        double moving = SeparableGame.super.influenceSpread();
        int widest = IntStream.range(0, actions.size())
                .map(action -> touchedBy(action).length)
                .max()
                .orElse(0);
        return Math.min(moving, 2.0 * widest);
    }

    @Override
    public @Nullable Summary summary() {
        return summary;
    }

    @Override
    public @Nullable Range valueRange() {
        return limits.value();
    }

    @Override
    public double utility(PlayerType type, int option, double[] aggregator) {
        return type.value(option) + effectsOf(type, type.action(option)).at(aggregator);
    }

    @Override
    public double lipschitz() {
        return worstAction((curve, range) -> curve.steepest(range) * range.width());
    }

    @Override
    public double stakes() {
        return worstAction((curve, range) -> curve.valuesOver(range).width());
    }

    @Override
    public PayoffBounds boundsOver(double[] low, double[] high) {
        Range[] shared =
                Arrays.stream(effects).map(each -> each.over(low, high)).toArray(Range[]::new);
        return (type, lowest, highest) -> {
            for (int option = 0; option < type.options(); option++) {
                int action = type.action(option);
                int at = OverridesReader.find(type, OverridesReader.EFFECTS, action);
                Range effect =
                        at < 0 ? shared[action] : Effects.unpack(type, at).over(low, high);
                lowest[option] = type.value(option) + effect.low();
                highest[option] = type.value(option) + effect.high();
            }
        };
    }

    @Override
    public double worth(PlayerType type, int option) {
        return type.value(option);
    }

    @Override
    public double sensitivity(PlayerType type) {
        return 1;
    }

    @Override
    public Range sensitivityRange() {
        return new Range(1, 1);
    }

    @Override
    public TermTable terms() {
        return terms;
    }

    @Override
    public @Nullable TermTable ownTerms(PlayerType type) {
        return type.traits() == 0
                ? null
                : new TermTable(
                        type.options(),
                        option ->
                                termsOf(effectsOf(type, type.action(option)), footprintOf(type, type.action(option))));
    }

    @Override
    public boolean allowsOwnTerms() {
        return limits.slope() != null || limits.influence() != null;
    }

    @Override
    public double ownChange(Box from, Box to) {
        return largestOwnChange(k -> Math.max(to.high()[k] - from.low()[k], from.high()[k] - to.low()[k]));
    }

    @Override
    public TraitReader newTraitReader() {
        return new OverridesReader(this, limits);
    }

    @Override
    public List<TypeColumn> traitColumns() {
        List<TypeColumn> columns = new ArrayList<>(TypeColumn.numbers("effects", actions, aggregators()));
        if (isGeneral()) {
            columns.addAll(TypeColumn.numbers("influence", actions, dimensions));
        }
        return columns;
    }

    @Override
    public String aggregatorHeading() {
        return kind.aggregatorHeading();
    }

    /** Whether the kind is {@code aggregative}, and not {@code anonymous}. */
    boolean isGeneral() {
        return kind == AggregativeKind.GENERAL;
    }

    /** What errors call a coordinate of the aggregator. */
    String aggregatorNoun() {
        if (summary != null) {
            return "\"summary\", the only aggregator";
        }
        return isGeneral() ? "a dimension" : "an action";
    }

    private Effects effectsOf(PlayerType type, int action) {
        int at = OverridesReader.find(type, OverridesReader.EFFECTS, action);
        return at < 0 ? effects[action] : Effects.unpack(type, at);
    }

    private Footprint footprintOf(PlayerType type, int action) {
        int at = OverridesReader.find(type, OverridesReader.INFLUENCE, action);
        if (at < 0) {
            return footprints[action];
        }
        double[] amounts = new double[allDimensions.length];
        Arrays.setAll(amounts, k -> type.trait(at + k));
        return new Footprint(allDimensions, amounts);
    }

    /**
     * An action's curves as terms. A summary is moved by every dimension, so with one the whole influence must match
     * for a term to cancel.
     */
    private List<Term> termsOf(Effects curves, Footprint footprint) {
        List<Term> list = new ArrayList<>(curves.curves().length);
        for (int i = 0; i < curves.curves().length; i++) {
            int k = curves.coordinates()[i];
            list.add(new Term(k, 1, curves.curves()[i], summary == null ? footprint.at(k) + 0.0 : footprint.asMap()));
        }
        return list;
    }

    /** The largest, over actions, of a measure added up over its curves, or what a type's own could reach if more. */
    private double worstAction(ToDoubleBiFunction<Curve, Range> measure) {
        double shared = Arrays.stream(effects)
                .mapToDouble(each -> each.sum(this, measure))
                .max()
                .orElse(0);
        return Math.max(shared, largestOwnChange(k -> aggregatorRange(k).width()));
    }

    /** The most that a type's own curves can change when each coordinate moves by the given distance. */
    private double largestOwnChange(IntToDoubleFunction distance) {
        Double slope = limits.slope();
        double farthest = IntStream.range(0, aggregators().size())
                .mapToDouble(distance)
                .max()
                .orElse(0);
        return slope == null ? 0 : slope * OverridesReader.SLOPE_ROUNDING * farthest;
    }
}
