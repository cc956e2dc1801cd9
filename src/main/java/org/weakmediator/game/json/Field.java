package org.weakmediator.game.json;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.Names;
import org.weakmediator.game.Range;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads and checks one value in a JSON tree, which may be missing. A JSON null counts as missing.
 *
 * <p>A field knows its path, to name in errors. It remembers the keys that were asked for, so that the rest can be
 * refused, and writes each default that is used into the tree. Unless it says otherwise, a method that reads the value
 * throws {@link InvalidInputException} when the value is missing or is not what the method describes.
 */
public final class Field {
    private static final int LONGEST_TEXT = 200;

    private final String path;
    private final @Nullable Consumer<JsonNode> writeDefault;
    private final Set<String> known = new LinkedHashSet<>();
    private @Nullable JsonNode node;

    private Field(String path, @Nullable JsonNode node, @Nullable Consumer<JsonNode> writeDefault) {
        this.path = path;
        this.node = node == null || node.isNull() ? null : node;
        this.writeDefault = writeDefault;
    }

    /**
     * Starts reading at a node.
     *
     * @param path names the node in errors; empty for a whole body
     */
    public static Field of(JsonNode node, String path) {
        return new Field(path, node, null);
    }

    /** Where the field is, as errors name it: {@code game.actions[2].name}, for example. */
    public String path() {
        return path;
    }

    /** Whether the field has a value other than null, given or by default. */
    public boolean isPresent() {
        return node != null;
    }

    /** The value, of any JSON type. It is the tree's own node, not a copy. */
    public JsonNode node() {
        if (node == null) {
            throw invalid("is required");
        }
        return node;
    }

    /** A member of this object, which may be missing. Its key then counts as known to {@link #refuseUnknown}. */
    public Field get(String key) {
        ObjectNode object = object();
        known.add(key);
        return new Field(Json.path(path, key), object.get(key), fallback -> object.set(key, fallback));
    }

    /**
     * Checks that this object has no other members than those asked for with {@link #get}, so call it last.
     *
     * @throws InvalidInputException for any other member, even a null one
     */
    public void refuseUnknown() {
        for (String key : object().propertyNames()) {
            if (!known.contains(key)) {
                throw InvalidInputException.invalid(
                        Json.path(path, key), "is not a known field; the fields here are " + String.join(", ", known));
            }
        }
    }

    /** Gives this field a default number if it is missing, and returns it. */
    public Field or(double fallback) {
        return or(() -> fallback == (int) fallback
                ? JsonNodeFactory.instance.numberNode((int) fallback)
                : JsonNodeFactory.instance.numberNode(fallback));
    }

    /** Gives this field a default string if it is missing, and returns it. */
    public Field or(String fallback) {
        return or(() -> JsonNodeFactory.instance.stringNode(fallback));
    }

    /** Gives this field a default {@code [low, high]} if it is missing, and returns it. */
    public Field or(Range fallback) {
        return or(() -> JsonNodeFactory.instance.arrayNode().add(fallback.low()).add(fallback.high()));
    }

    /** Gives this field the default of an empty object if it is missing, and returns it. */
    public Field orEmptyObject() {
        return or(JsonNodeFactory.instance::objectNode);
    }

    /** The value as a number, at most {@link Json#LARGEST_NUMBER} in size. */
    public double number() {
        if (!node().isNumber() || !(Math.abs(node().doubleValue()) <= Json.LARGEST_NUMBER)) {
            throw Json.notANumber(path);
        }
        return node().doubleValue();
    }

    /**
     * The value as a {@link #number()} that passes a test.
     *
     * @param rule the test in words, which complete "must be" in the error, as "above 0" does
     */
    public double number(DoublePredicate test, String rule) {
        double number = number();
        if (!test.test(number)) {
            throw invalid("must be " + rule);
        }
        return number;
    }

    /** The value as a whole number from {@code least} to {@code most}, both included. */
    public long wholeNumber(long least, long most) {
        double number = node().isNumber() ? node().doubleValue() : Double.NaN;
        if (number != Math.rint(number) || number < (double) least || number > (double) most) {
            throw invalid("must be a whole number from " + least + " to " + most);
        }
        return (long) number;
    }

    /** The value as a boolean: JSON's {@code true} or {@code false}. */
    public boolean flag() {
        if (!node().isBoolean()) {
            throw invalid("must be true or false");
        }
        return node().booleanValue();
    }

    /** The value as one line of text: at most 200 characters of valid Unicode, with no control characters. */
    public String text() {
        return text(LONGEST_TEXT);
    }

    /** As {@link #text()}, with another limit on the number of characters. */
    public String text(int longest) {
        return text(longest, "");
    }

    /** As {@link #text(int)}, but it may have line breaks and tabs. */
    public String lines(int longest) {
        return text(longest, "\n\r\t");
    }

    private String text(int longest, String allowedControls) {
        if (!node().isString()) {
            throw invalid("must be a string");
        }
        String text = node().stringValue();
        if (text.codePointCount(0, text.length()) > longest) {
            throw invalid("must have at most " + longest + " characters");
        }
        if (text.codePoints()
                .filter(c -> allowedControls.indexOf(c) < 0)
                .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
            throw invalid("must be Unicode text without control characters");
        }
        return text;
    }

    /** The value as a string that is one of the choices. The error lists them. */
    public String oneOf(Collection<String> choices) {
        if (!node().isString() || !choices.contains(node().stringValue())) {
            throw invalid("must be one of " + String.join(", ", choices));
        }
        return node().stringValue();
    }

    /** The value as an array of two numbers, {@code [low, high]}, with the low end no greater than the high. */
    public Range range() {
        if (!node().isArray() || node().size() != 2) {
            throw invalid("must be [low, high]");
        }
        Range range = new Range(items().get(0).number(), items().get(1).number());
        if (range.width() < 0) {
            throw invalid("must have its low end first");
        }
        return range;
    }

    /** The value as a {@link #range}, or null when it is missing. */
    public @Nullable Range optionalRange() {
        return isPresent() ? range() : null;
    }

    /** The items of this array, which must have at least one. */
    public List<Field> items() {
        JsonNode array = node();
        if (!array.isArray() || array.isEmpty()) {
            throw invalid("must be an array that is not empty");
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> of(array.get(i), path + "[" + i + "]"))
                .toList();
    }

    /**
     * The members of this object, whose keys must be among the names, by ascending index in those names. Null members
     * are left out, and a missing object has none.
     *
     * @param noun what each name is, for the error: "an action", for example
     */
    public Map<Integer, Field> membersIn(Names names, String noun) {
        Map<Integer, Field> members = new TreeMap<>();
        if (isPresent()) {
            for (Map.Entry<String, JsonNode> entry : object().properties()) {
                Field member = of(entry.getValue(), Json.path(path, entry.getKey()));
                int index = names.indexOf(entry.getKey());
                if (index < 0) {
                    throw member.invalid("is not " + noun + " of this game");
                }
                if (member.isPresent()) {
                    members.put(index, member);
                }
            }
        }
        return members;
    }

    /** Reads each field as a name: a {@link #text} that is not blank, has no {@code |} and repeats no other. */
    public static Names names(List<Field> fields) {
        Set<String> names = new LinkedHashSet<>();
        for (Field field : fields) {
            String name = field.text();
            if (name.isBlank() || name.contains("|")) {
                throw field.invalid("must be a name that is not blank and has no |");
            }
            if (!names.add(name)) {
                throw field.invalid("repeats the name '" + name + "'; give each once");
            }
        }
        return new Names(List.copyOf(names));
    }

    /** An error about this field, for the caller to throw. The complaint continues a sentence after its path. */
    public InvalidInputException invalid(String complaint) {
        return InvalidInputException.invalid(path, complaint);
    }

    private Field or(Supplier<JsonNode> fallback) {
        if (node == null) {
            node = fallback.get();
            if (writeDefault != null) {
                writeDefault.accept(node);
            }
        }
        return this;
    }

    private ObjectNode object() {
        if (node() instanceof ObjectNode object) {
            return object;
        }
        throw invalid("must be an object");
    }
}
