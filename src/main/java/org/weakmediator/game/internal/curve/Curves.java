package org.weakmediator.game.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.json.Field;

/**
 * Reads curves from JSON, and converts them to and from plain numbers so that a type can store them among her traits.
 */
public final class Curves {
    // These tags are part of the stored form of a type.
    private static final int LINEAR = 0;
    private static final int BPR = 1;
    private static final int POINTS = 2;

    private Curves() {}

    /** Reads a curve: a bare number, which is the slope of a line through 0, or an object that gives its shape. */
    public static Curve read(Field field) {
        if (field.node().isNumber()) {
            return new LinearCurve(0, field.number());
        }
        if (!field.node().isObject()) {
            throw field.invalid("must be a curve: a number (its slope), or an object with a kind");
        }
        Curve curve = switch (field.get("kind").oneOf(List.of("linear", "points", "bpr"))) {
            case "linear" ->
                new LinearCurve(
                        field.get("intercept").or(0).number(),
                        field.get("slope").number());
            case "points" -> readPoints(field.get("points"));
            default ->
                new BprCurve(
                        field.get("free").number(),
                        field.get("capacity").number(x -> x > 0, "above 0"),
                        field.get("b").or(0.15).number(),
                        field.get("power")
                                .or(4)
                                .number(x -> x == 0 || x >= 1, "0 or at least 1, so that the slope is bounded"));
        };
        field.refuseUnknown();
        return curve;
    }

    /** Writes a tag, a count and that many numbers, for a curve that came from {@link #read}. */
    public static void pack(Curve curve, DoubleStream.Builder out) {
        if (curve instanceof LinearCurve line) {
            out.add(LINEAR).add(2).add(line.intercept()).add(line.slope());
        } else if (curve instanceof BprCurve bpr) {
            out.add(BPR).add(4).add(bpr.free()).add(bpr.capacity()).add(bpr.b()).add(bpr.power());
        } else {
            double[] coordinates = ((PointsCurve) curve).coordinates();
            out.add(POINTS).add(coordinates.length);
            Arrays.stream(coordinates).forEach(out);
        }
    }

    /** Reads a curve that {@link #pack} wrote, from a type's traits at this index. */
    public static Curve unpack(PlayerType type, int at) {
        int tag = (int) type.trait(at);
        if (tag == LINEAR) {
            return new LinearCurve(type.trait(at + 2), type.trait(at + 3));
        }
        double[] numbers = new double[packedLength(type, at) - 2];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = type.trait(at + 2 + i);
        }
        return tag == POINTS ? new PointsCurve(numbers) : new BprCurve(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    /** How many traits the packed curve at this index takes, with its tag and count. */
    public static int packedLength(PlayerType type, int at) {
        return 2 + (int) type.trait(at + 1);
    }

    private static Curve readPoints(Field field) {
        List<Field> points = field.items();
        double[] coordinates = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            Field point = points.get(i);
            if (!point.node().isArray() || point.node().size() != 2) {
                throw point.invalid("must be [x, y]");
            }
            coordinates[2 * i] = point.items().get(0).number();
            coordinates[2 * i + 1] = point.items().get(1).number();
            if (i > 0 && coordinates[2 * i] <= coordinates[2 * i - 2]) {
                throw point.invalid("must have a larger x than the point before it");
            }
        }
        return new PointsCurve(coordinates);
    }
}
