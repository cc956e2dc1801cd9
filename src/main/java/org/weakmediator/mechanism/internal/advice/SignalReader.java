package org.weakmediator.mechanism.internal.advice;

import java.util.Arrays;
import org.weakmediator.game.Game;
import org.weakmediator.game.json.Field;
import tools.jackson.databind.JsonNode;

/** Reads the parts of a published signal, which a player who verifies may have damaged on the way. */
public final class SignalReader {
    private SignalReader() {}

    /** Opens a signal of any version from 1 to the newest. */
    public static Field open(JsonNode signal, int newest) {
        Field field = Field.of(signal, "billboard.signal");
        field.get("version").wholeNumber(1, newest);
        return field;
    }

    /** The version of an opened signal. */
    public static int version(Field signal) {
        return (int) signal.get("version").number();
    }

    /** Unlike {@link Field#number}, takes any finite size: a signal's numbers are products of the inputs. */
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
