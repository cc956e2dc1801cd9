package org.weakmediator.game.internal.kinds.aggregative;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
 * Reads a player's own curves and influences from her report, where an aggregative game lets them replace its own. It
 * stores them in her traits, and finds them there again.
 *
 * <p>The traits are a count of entries, a sorted index with a key and an offset for each, and the entries: packed
 * {@link Effects}, or one influence for each dimension. A type with no entries has no traits.
 */
final class OverridesReader implements DescribedGame.TraitReader {
    static final int EFFECTS = 0;
    static final int INFLUENCE = 1;

    /** A factor just above 1 on the slope's limit, so that a curve drawn exactly at it passes however it rounds. */
    static final double SLOPE_ROUNDING = 1 + 1e-12;

    private final AggregativeGame game;
    private final AggregativeGame.Limits limits;
    private final Map<Integer, double[]> entries = new TreeMap<>();

    OverridesReader(AggregativeGame game, AggregativeGame.Limits limits) {
        this.game = game;
        this.limits = limits;
    }

    /**
     * The index in a type's traits at which her own entry for an action starts, or -1 when she keeps the game's.
     *
     * @param tag {@link #EFFECTS} or {@link #INFLUENCE}
     */
    static int find(PlayerType type, int tag, int action) {
        int low = 0;
        int high = type.traits() == 0 ? 0 : (int) type.trait(0);
        while (low < high) {
            int middle = (low + high) >>> 1;
            int key = (int) type.trait(1 + 2 * middle);
            if (key == key(tag, action)) {
                return (int) type.trait(2 + 2 * middle);
            }
            if (key < key(tag, action)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return -1;
    }

    private static int key(int tag, int action) {
        return 2 * action + tag;
    }

    @Override
    public List<String> fields() {
        return game.isGeneral() ? List.of("effects", "influence") : List.of("effects");
    }

    @Override
    public void reset() {
        entries.clear();
    }

    @Override
    public void read(String name, JsonParser parser, String path) {
        String where = Json.path(path, name);
        Field field = Field.of(Json.readTree(parser, where, Json.DEFAULT_MAX_DEPTH), where);
        field.membersIn(game.actions(), "an action").forEach((action, member) -> {
            int tag = name.equals("effects") ? EFFECTS : INFLUENCE;
            entries.put(key(tag, action), tag == EFFECTS ? readEffects(member) : readInfluence(member));
        });
    }

    @Override
    public double[] finish(String path) {
        if (entries.isEmpty()) {
            return new double[0];
        }
        DoubleStream.Builder traits = DoubleStream.builder().add(entries.size());
        int offset = 1 + 2 * entries.size();
        for (Map.Entry<Integer, double[]> entry : entries.entrySet()) {
            traits.add(entry.getKey()).add(offset);
            offset += entry.getValue().length;
        }
        entries.values().forEach(numbers -> Arrays.stream(numbers).forEach(traits));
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
