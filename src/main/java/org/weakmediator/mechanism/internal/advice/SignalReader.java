package org.weakmediator.mechanism.internal.advice;

import java.util.Arrays;
import org.weakmediator.game.Game;
import org.weakmediator.game.json.Field;
import tools.jackson.databind.JsonNode;

/**
 * Reads and checks the fields of a published signal. A player who verifies her suggestion supplies the signal herself,
 * so it may be damaged.
 */
public final class SignalReader {
    private SignalReader() {}

    /** Starts reading a signal, and refuses it unless its version is from 1 to {@code newest}. */
    public static Field open(JsonNode signal, int newest) {
        Field field = Field.of(signal, "billboard.signal");
        field.get("version").wholeNumber(1, newest);
        return field;
    }

    /** The version of an opened signal. */
    public static int version(Field signal) {
        return (int) signal.get("version").number();
    }

    /**
     * Reads a finite number. Unlike {@link Field#number} it takes any size, since a signal's numbers are products of
     * the inputs.
     */
    public static double number(Field field) {
        return finite(field, field.node());
    }

    public static double[] numbers(Field field) {
        JsonNode array = field.node();
        if (!array.isArray()) {
            throw field.invalid("must be an array");
        }
        double[] numbers = new double[array.size()];
        Arrays.setAll(numbers, i -> finite(field, array.get(i)));
        return numbers;
    }

    /** Reads an array that must have a number for each of so many resources or links. */
    public static double[] numbers(Field field, int count) {
        double[] numbers = numbers(field);
        if (numbers.length != count) {
            throw field.invalid("must have " + count + " numbers, one for each of the game's resources or links");
        }
        return numbers;
    }

    public static double[] aggregator(Field field, Game game) {
        return game.aggregators().asList().stream()
                .mapToDouble(name -> number(field.get(name)))
                .toArray();
    }

    private static double finite(Field field, JsonNode node) {
        if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
            throw field.invalid("must hold finite numbers");
        }
        return node.doubleValue();
    }
}
