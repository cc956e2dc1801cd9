package org.weakmediator.game.aggregative;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import tools.jackson.core.JsonParser;

/**
 * Reads a type's own effects and influences. Its traits are a run of entries: a tag, an action, a length and that many
 * numbers, which are packed {@link Effects} or one influence for each dimension.
 */
final class Overrides implements DescribedGame.TraitReader {
    static final int EFFECTS = 0;
    static final int INFLUENCE = 1;

    /** Lets a curve drawn exactly at the limit pass, however its slope rounds. */
    static final double SLOPE_ROUNDING = 1 + 1e-12;

    private static final int HEADER = 3;

    private final AggregativeGame game;
    private final AggregativeGame.Limits limits;
    private DoubleStream.Builder traits = DoubleStream.builder();

    Overrides(AggregativeGame game, AggregativeGame.Limits limits) {
        this.game = game;
        this.limits = limits;
    }

    /** Where an entry's numbers start, or -1 when the type keeps the game's. */
    static int find(PlayerType type, int tag, int action) {
        for (int at = 0; at < type.traits(); at += HEADER + (int) type.trait(at + 2)) {
            if ((int) type.trait(at) == tag && (int) type.trait(at + 1) == action) {
                return at + HEADER;
            }
        }
        return -1;
    }

    @Override
    public List<String> fields() {
        return game.kind().equals("anonymous") ? List.of("effects") : List.of("effects", "influence");
    }

    @Override
    public void reset() {
        traits = DoubleStream.builder();
    }

    @Override
    public void read(String name, JsonParser parser, String path) {
        String where = Json.path(path, name);
        Field field = Field.of(Json.readTree(parser, where, Json.DEFAULT_MAX_DEPTH), where);
        field.membersIn(game.actions(), "an action").forEach((action, member) -> {
            int tag = name.equals("effects") ? EFFECTS : INFLUENCE;
            double[] numbers = tag == EFFECTS ? readEffects(member) : readInfluence(member);
            traits.add(tag).add(action).add(numbers.length);
            Arrays.stream(numbers).forEach(traits);
        });
    }

    @Override
    public double[] finish(String path) {
        return traits.build().toArray();
    }

    private double[] readEffects(Field field) {
        Double slope = limits.slope();
        if (slope == null) {
            throw InvalidInputException.outsideLimits(
                    field.path(), "cannot be sent, since the game sets no limits.slope");
        }
        Effects effects = Effects.read(field, game.aggregators(), game.aggregatorNoun());
        boolean finite = Double.isFinite(
                effects.sum(game, (curve, range) -> curve.valuesOver(range).magnitude()));
        if (!finite || !(effects.sum(game, Curve::steepest) <= slope * SLOPE_ROUNDING)) {
            throw InvalidInputException.outsideLimits(
                    field.path(), "is too steep; its steepest slopes must add up to at most limits.slope, " + slope);
        }
        return effects.pack();
    }

    private double[] readInfluence(Field field) {
        Range range = limits.influence();
        if (range == null) {
            throw InvalidInputException.outsideLimits(
                    field.path(), "cannot be sent, since the game sets no limits.influence");
        }
        if (!field.node().isObject()) {
            throw field.invalid("must be an object of numbers, keyed by dimension");
        }
        double[] amounts = new double[game.dimensions().size()];
        field.membersIn(game.dimensions(), "a dimension").forEach((k, member) -> amounts[k] = member.number());
        for (int k = 0; k < amounts.length; k++) {
            if (!range.contains(amounts[k])) {
                throw InvalidInputException.outsideLimits(
                        Json.path(field.path(), game.dimensions().get(k)),
                        "must lie within limits.influence, " + range
                                + (range.contains(0) ? "" : "; it is 0 when left out"));
            }
        }
        return amounts;
    }
}
