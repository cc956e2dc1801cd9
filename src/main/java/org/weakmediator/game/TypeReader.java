package org.weakmediator.game;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.json.Json;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/**
 * Reads players' types from JSON and holds them to the game's limits. A type is an object with optional {@code values}
 * and {@code allowed}, and the fields that the kind of game adds. Used by one thread, for any number of types.
 */
public final class TypeReader {
    private final Names actions;
    private final @Nullable Range valueRange;
    private final DescribedGame.TraitReader traits;
    private final Names fields;
    private final int firstTrait;
    private final int[] allActions;
    private final int[] allowed;
    private final double[] values;
    // A stamp equal to the current one marks what this type has named, so nothing is cleared between types.
    // Its negative marks a value that was named as null, and so left out.
    private final long[] valueStamps;
    private final long[] allowedStamps;
    private long stamp;
    private int allowedCount;
    private boolean valued;

    /** Makes a reader for one game. Its tables grow with the game's actions, so it is worth reusing. */
    public TypeReader(DescribedGame game) {
        actions = game.actions();
        valueRange = game.valueRange();
        traits = game.newTraitReader();
        List<String> listFields = actions.size() == 0 ? List.of() : List.of("values", "allowed");
        firstTrait = listFields.size();
        fields = new Names(
                Stream.concat(listFields.stream(), traits.fields().stream()).toList());
        allActions = IntStream.range(0, actions.size()).toArray();
        allowed = new int[actions.size()];
        values = new double[actions.size()];
        valueStamps = new long[actions.size()];
        allowedStamps = new long[actions.size()];
    }

    /**
     * Reads a type from a JSON tree.
     *
     * @param path names the type in errors
     * @throws InvalidInputException for a field that is unknown, wrong in itself or outside the game's limits
     */
    public PlayerType read(JsonNode type, String path) {
        try (JsonParser parser = Json.MAPPER.treeAsTokens(type)) {
            parser.nextToken();
            return read(parser, path);
        }
    }

    /**
     * Reads a type from the object whose start the parser is on, and leaves the parser on the object's end. Jackson's
     * own exceptions pass through and may quote the input, so convert them with {@link Json#malformed}.
     *
     * @param path names the type in errors
     * @throws InvalidInputException for a field that is unknown, repeated, wrong in itself or outside the game's limits
     */
    public PlayerType read(JsonParser parser, String path) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw InvalidInputException.invalid(path, "must be an object");
        }
        stamp++;
        allowedCount = 0;
        valued = false;
        traits.reset();
        int seen = 0;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            int field = fields.indexOf(name);
            if (field < 0) {
                throw InvalidInputException.invalid(
                        Json.path(path, name),
                        "is not a field of this game's types; use " + String.join(", ", fields.asList()));
            }
            if ((seen & (1 << field)) != 0) {
                throw Json.repeated(Json.path(path, name));
            }
            seen |= 1 << field;
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                if (field >= firstTrait) {
                    traits.read(name, parser, path);
                } else if (field == 0) {
                    readValues(parser, path);
                } else {
                    readAllowed(parser, path);
                }
            }
        }
        return assemble(path);
    }

    private void readValues(JsonParser parser, String path) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw InvalidInputException.invalid(path + ".values", "must be an object of numbers, keyed by action");
        }
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            int action = actions.indexOf(name);
            if (action < 0) {
                throw InvalidInputException.invalid(Json.path(path + ".values", name), "is not an action of this game");
            }
            if (Math.abs(valueStamps[action]) == stamp) {
                throw Json.repeated(Json.path(path + ".values", name));
            }
            if (parser.nextToken() == JsonToken.VALUE_NULL) {
                valueStamps[action] = -stamp;
                continue;
            }
            double value = Json.numberOrNaN(parser);
            if (Double.isNaN(value)) {
                throw Json.notANumber(Json.path(path + ".values", name));
            }
            checkLimit(value, action, path, "");
            valueStamps[action] = stamp;
            values[action] = value;
            valued |= value != 0;
        }
    }

    private void readAllowed(JsonParser parser, String path) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw InvalidInputException.invalid(path + ".allowed", "must be an array of action names");
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int action = parser.currentToken() == JsonToken.VALUE_STRING ? actions.indexOf(parser.getString()) : -1;
            if (action < 0 || allowedStamps[action] == stamp) {
                throw InvalidInputException.invalid(
                        path + ".allowed[" + allowedCount + "]",
                        action < 0
                                ? "is not the name of an action of this game"
                                : "repeats an earlier name; give each once");
            }
            allowedStamps[action] = stamp;
            allowed[allowedCount++] = action;
        }
        if (allowedCount == 0) {
            throw InvalidInputException.invalid(
                    path + ".allowed", "is empty; name an action, or leave it out to allow all");
        }
    }

    private PlayerType assemble(String path) {
        int[] menu = allActions;
        if (allowedCount > 0 && allowedCount < allActions.length) {
            menu = Arrays.copyOf(allowed, allowedCount);
            Arrays.sort(menu);
        }
        if (valueRange != null && !valueRange.contains(0)) {
            for (int action : menu) {
                if (valueStamps[action] != stamp) {
                    checkLimit(0, action, path, "; it is 0 when left out");
                }
            }
        }
        double[] own = traits.finish(path);
        int valueCount = valued ? menu.length : 0;
        double[] numbers = new double[valueCount + own.length];
        for (int option = 0; option < valueCount; option++) {
            numbers[option] = valueStamps[menu[option]] == stamp ? values[menu[option]] + 0.0 : 0;
        }
        System.arraycopy(own, 0, numbers, valueCount, own.length);
        return new PlayerType(menu, numbers, 0, valued, numbers.length);
    }

    private void checkLimit(double value, int action, String path, String hint) {
        if (valueRange != null && !valueRange.contains(value)) {
            throw InvalidInputException.outsideLimits(
                    Json.path(path + ".values", actions.get(action)),
                    "must lie within limits.value, " + valueRange + hint);
        }
    }
}
