package org.weakmediator.web;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Damages valid bodies at random, near enough to valid that the damage reaches the checks behind the parser. */
final class Mutations {
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "false",
            "0",
            "-0.0",
            "1",
            "-1",
            "2",
            "3.7",
            "0.5",
            "1e-9",
            "1e-300",
            "4.9e-324",
            "1e15",
            "-1e15",
            "1e16",
            "1e999",
            "2147483648",
            "99999999999999999999999",
            "\"\"",
            "\" \"",
            "\"NaN\"",
            "\"a|b\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"😀\"",
            "\"max\"",
            "\"P1Y\"",
            "\"9999-12-31T23:59:59-18:00\"",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "[0, 0]",
            "[1, 1e15]",
            "[-1e15, 1e15]",
            "{\"\": {}}",
            "{\"quality\": 1}",
            "{\"reportedValues\": true}",
            "{\"kind\": \"bpr\", \"free\": 1, \"capacity\": 1e-9, \"power\": 1e15}",
            "{\"kind\": \"points\", \"points\": [[0, 0], [1e-300, 1e15]]}",
            "{\"kind\": \"points\", \"points\": [[1, 1]]}");
    private static final List<String> KEYS = List.of(
            "seats",
            "seat",
            "count",
            "ref",
            "type",
            "optOut",
            "kind",
            "name",
            "privacy",
            "epsilon",
            "delta",
            "beta",
            "tolerance",
            "objective",
            "absent",
            "closesAt",
            "publishAt",
            "keepFor",
            "limits",
            "value",
            "values",
            "allowed",
            "weight",
            "sensitivity",
            "slope",
            "influence",
            "effects",
            "beliefs",
            "summary",
            "background",
            "points",
            "",
            "\0");
    private static final byte[] PUNCTUATION = "{}[]\",:;|\n\r\t\\-.e0 ".getBytes(StandardCharsets.UTF_8);

    private final Random random;

    Mutations(long seed) {
        random = new Random(seed);
    }

    /** A damaged copy: mostly of the tree, sometimes of the bytes. */
    byte[] of(JsonNode valid) {
        if (random.nextInt(5) == 0) {
            return of(Json.MAPPER.writeValueAsBytes(valid));
        }
        JsonNode copy = valid.deepCopy();
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            change(pick(containers(copy).toList()));
        }
        return Json.MAPPER.writeValueAsBytes(copy);
    }

    byte[] of(byte[] valid) {
        byte[] copy = Arrays.copyOf(valid, random.nextInt(4) == 0 ? 1 + random.nextInt(valid.length) : valid.length);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            copy[random.nextInt(copy.length)] =
                    random.nextBoolean() ? PUNCTUATION[random.nextInt(PUNCTUATION.length)] : (byte) random.nextInt();
        }
        return copy;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void change(JsonNode container) {
        JsonNode value = Json.MAPPER.readTree(pick(VALUES));
        int how = container.isEmpty() ? 0 : random.nextInt(6);
        if (container instanceof ArrayNode array) {
            switch (how) {
                case 0 -> array.add(array.isEmpty() ? value : array.get(0).deepCopy());
                case 1 -> array.remove(random.nextInt(array.size()));
                default -> array.set(random.nextInt(array.size()), value);
            }
        } else if (container instanceof ObjectNode object) {
            switch (how) {
                case 0 -> object.set(pick(KEYS), value);
                case 1 -> object.remove(pick(List.copyOf(object.propertyNames())));
                default -> object.set(pick(List.copyOf(object.propertyNames())), value);
            }
        }
    }

    private static Stream<JsonNode> containers(JsonNode node) {
        return node.isContainer()
                ? Stream.concat(Stream.of(node), node.valueStream().flatMap(Mutations::containers))
                : Stream.empty();
    }
}
