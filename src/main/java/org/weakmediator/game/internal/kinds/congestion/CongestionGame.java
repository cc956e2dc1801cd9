package org.weakmediator.game.internal.kinds.congestion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.LimitRanges;
import org.weakmediator.game.internal.curve.Curves;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.game.spi.TypeColumn;

/**
 * A game in which players share resources, such as roads, and each resource's cost depends on its load. An action uses
 * some of them, and a player's utility is her value less what she pays for those.
 *
 * <p>A type's traits are its weight and its sensitivity, or nothing when both are 1.
 */
public final class CongestionGame extends PricedGame {

    private final double[] background;
    private final Capacities capacities;
    private final Limits limits;

    private record Limits(
            Range weight, Range sensitivity, @Nullable Range value) {}

    private CongestionGame(
            int seats,
            Names actions,
            Names resources,
            Footprint[] uses,
            Curve[] costs,
            double[] background,
            Capacities capacities,
            Limits limits) {
        super(seats, actions, resources, uses, costs);
        this.background = background;
        this.capacities = capacities;
        this.limits = limits;
    }

    static CongestionGame read(Field game, int seats) {
        List<Field> resources = game.get("resources").items();
        Names resourceNames = Field.names(
                resources.stream().map(resource -> resource.get("name")).toList());
        Curve[] costs = resources.stream()
                .map(resource -> Curves.read(resource.get("cost")))
                .toArray(Curve[]::new);
        double[] background = resources.stream()
                .mapToDouble(resource -> resource.get("background").or(0).number())
                .toArray();
        Capacities capacities = Capacities.read(resources);
        resources.forEach(Field::refuseUnknown);

        List<Field> actions = game.get("actions").items();
        Names actionNames =
                Field.names(actions.stream().map(action -> action.get("name")).toList());
        Footprint[] uses = actions.stream()
                .map(action -> Footprint.read(action.get("uses").orEmptyObject(), resourceNames, "a resource"))
                .toArray(Footprint[]::new);
        actions.forEach(Field::refuseUnknown);

        Field field = game.get("limits").orEmptyObject();
        Limits limits = new Limits(
                LimitRanges.positive(field.get("weight")),
                LimitRanges.positive(field.get("sensitivity")),
                field.get("value").optionalRange());
        field.refuseUnknown();
        CongestionGame read =
                new CongestionGame(seats, actionNames, resourceNames, uses, costs, background, capacities, limits);
        for (int k = 0; k < costs.length; k++) {
            if (!(costs[k].valuesOver(read.aggregatorRange(k)).magnitude() < SessionGame.LARGEST_UTILITY)) {
                throw resources
                        .get(k)
                        .get("cost")
                        .invalid("is too large to compute with at the highest load; flatten it");
            }
        }
        return read;
    }

    @Override
    public String kind() {
        return CongestionKind.ID;
    }

    @Override
    public double base(int dimension) {
        return background[dimension];
    }

    @Override
    public double worth(PlayerType type, int option) {
        return type.value(option);
    }

    @Override
    public double weight(PlayerType type) {
        return type.traits() == 0 ? 1 : type.trait(0);
    }

    @Override
    public double sensitivity(PlayerType type) {
        return type.traits() == 0 ? 1 : type.trait(1);
    }

    @Override
    public Range weightRange() {
        return limits.weight();
    }

    @Override
    public Range sensitivityRange() {
        return limits.sensitivity();
    }

    @Override
    public @Nullable Range valueRange() {
        return limits.value();
    }

    @Override
    public TraitReader newTraitReader() {
        return new CongestionTraitReader(limits.weight(), limits.sensitivity());
    }

    @Override
    public List<TypeColumn> traitColumns() {
        return CongestionTraitReader.FIELDS.stream().map(TypeColumn::number).toList();
    }

    @Override
    public Capacities capacities() {
        return capacities;
    }

    @Override
    public boolean hasCrowdCosts() {
        return true;
    }

    @Override
    public String aggregatorHeading() {
        return "Load";
    }
}
