package org.weakmediator.game.internal.kinds.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.Positions;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.MarketMaker;
import org.weakmediator.game.spi.TypeColumn;

/**
 * A game in which each trader sells, holds or buys one unit of each security, at prices that a market maker sets.
 *
 * <p>An action is a <em>portfolio</em>: one such position in every security. The aggregator is each security's
 * <em>imbalance</em>, its buyers less its sellers. A type's traits are her beliefs, one for each security.
 */
public final class Market extends PricedGame implements MarketMaker {
    private static final int MOST_SECURITIES = 10;
    private static final List<String> POSITION_NAMES = List.of("sell", "hold", "buy");

    /**
     * Lets a trader choose in each security on its own. Her belief is the worth of one unit, and portfolios are
     * numbered as in {@link #positionsOf}.
     */
    private static final Positions SECURITY_BY_SECURITY = new Positions() {
        @Override
        public double unitWorth(PlayerType type, int security) {
            return type.trait(security);
        }

        @Override
        public int action(int[] positions) {
            int portfolio = 0;
            for (int position : positions) {
                portfolio = 3 * portfolio + position + 1;
            }
            return portfolio;
        }
    };

    private final Pricing pricing;
    private final double liquidity;
    private final @Nullable Range valueRange;

    private Market(
            int seats,
            Names portfolios,
            Names securities,
            Footprint[] positions,
            Pricing pricing,
            double liquidity,
            @Nullable Range valueRange) {
        super(
                seats,
                portfolios,
                securities,
                positions,
                Collections.nCopies(securities.size(), pricing.curve(liquidity)).toArray(Curve[]::new));
        this.pricing = pricing;
        this.liquidity = liquidity;
        this.valueRange = valueRange;
    }

    static Market read(Field game, int seats) {
        Names securities = Field.names(game.get("securities").items());
        double liquidity = game.get("liquidity").number(x -> x >= 1e-9, "positive, and at least 1e-9");
        String rule = game.get("pricing").or("hinge").oneOf(List.of("hinge", "exponential"));
        Field limits = game.get("limits").orEmptyObject();
        Range valueRange = limits.get("value").optionalRange();
        limits.refuseUnknown();
        if (securities.size() > MOST_SECURITIES) {
            throw new UnsupportedProblemException("game.securities has " + securities.size()
                    + " names, and a market has 3 to that power" + " portfolios. Use at most " + MOST_SECURITIES
                    + ", and give the others a session of their own.");
        }
        Footprint[] positions = new Footprint[(int) Math.pow(3, securities.size())];
        List<String> names = new ArrayList<>();
        for (int portfolio = 0; portfolio < positions.length; portfolio++) {
            int[] held = positionsOf(portfolio, securities.size());
            int[] traded =
                    IntStream.range(0, held.length).filter(k -> held[k] != 0).toArray();
            positions[portfolio] = new Footprint(
                    traded, Arrays.stream(traded).mapToDouble(k -> held[k]).toArray());
            names.add(Arrays.stream(held)
                    .mapToObj(position -> POSITION_NAMES.get(position + 1))
                    .collect(Collectors.joining("-")));
        }
        Pricing pricing = Pricing.valueOf(rule.toUpperCase(Locale.ROOT));
        return new Market(seats, new Names(names), securities, positions, pricing, liquidity, valueRange);
    }

    /** A portfolio's position in each security, −1, 0 or 1: the digits of its index in base 3, each less 1. */
    private static int[] positionsOf(int portfolio, int securities) {
        int[] held = new int[securities];
        int rest = portfolio;
        for (int k = securities - 1; k >= 0; k--) {
            held[k] = rest % 3 - 1;
            rest /= 3;
        }
        return held;
    }

    @Override
    public double liquidity() {
        return liquidity;
    }

    @Override
    public Market withLiquidity(double other) {
        Footprint[] positions =
                IntStream.range(0, actions().size()).mapToObj(this::uses).toArray(Footprint[]::new);
        return new Market(seats(), actions(), dimensions(), positions, pricing, other, valueRange);
    }

    @Override
    public double[] pricesAt(double[] aggregator) {
        return IntStream.range(0, aggregator.length)
                .mapToDouble(k -> price(k).at(aggregator[k]))
                .toArray();
    }

    @Override
    public double makerLossBound() {
        return dimensions().size() * pricing.worstLoss(liquidity);
    }

    @Override
    public String kind() {
        return MarketKind.ID;
    }

    @Override
    public double worth(PlayerType type, int option) {
        Footprint positions = uses(type.action(option));
        double worth = type.value(option);
        for (int i = 0; i < positions.dimensions().length; i++) {
            worth += positions.amounts()[i] * type.trait(positions.dimensions()[i]);
        }
        return worth;
    }

    /** Null for a trader with values for portfolios or a list of allowed ones, which tie her securities together. */
    @Override
    public @Nullable Positions positions(PlayerType type) {
        return !type.hasValues() && type.options() == actions().size() ? SECURITY_BY_SECURITY : null;
    }

    @Override
    public double largestOtherWorth() {
        return dimensions().size();
    }

    @Override
    public int mostSeparateChoices() {
        return dimensions().size();
    }

    @Override
    public double weight(PlayerType type) {
        return 1;
    }

    @Override
    public Range weightRange() {
        return new Range(1, 1);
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
    public @Nullable Range valueRange() {
        return valueRange;
    }

    @Override
    public TraitReader newTraitReader() {
        return new BeliefsReader(dimensions());
    }

    @Override
    public List<TypeColumn> traitColumns() {
        return TypeColumn.numbers("beliefs", dimensions());
    }

    @Override
    public String aggregatorHeading() {
        return "Buyers less sellers";
    }

    @Override
    public String steepCurvesRemedy() {
        return "More liquidity would flatten the prices.";
    }

    @Override
    public MarketMaker marketMaker() {
        return this;
    }
}
