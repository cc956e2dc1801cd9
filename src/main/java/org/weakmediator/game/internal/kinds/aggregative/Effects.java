package org.weakmediator.game.internal.kinds.aggregative;

import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.weakmediator.game.Game;
import org.weakmediator.game.Names;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.curve.Curves;
import org.weakmediator.game.json.Field;

/**
 * How the crowd affects one action's utility: a sum of curves, each of one coordinate of the aggregator.
 *
 * @param coordinates for each curve, the index of the coordinate that it reads
 */
record Effects(int[] coordinates, Curve[] curves) {
    static final Effects NONE = new Effects(new int[0], new Curve[0]);

    static Effects read(Field field, Names aggregators, String noun) {
        if (!field.node().isObject()) {
            throw field.invalid("must be an object of curves");
        }
        Map<Integer, Field> members = field.membersIn(aggregators, noun);
        return new Effects(
                members.keySet().stream().mapToInt(Integer::intValue).toArray(),
                members.values().stream().map(Curves::read).toArray(Curve[]::new));
    }

    /** Reads what {@link #pack} wrote. */
    static Effects unpack(PlayerType type, int start) {
        int count = (int) type.trait(start);
        Effects effects = new Effects(new int[count], new Curve[count]);
        int at = start + 1;
        for (int i = 0; i < count; i++) {
            effects.coordinates[i] = (int) type.trait(at);
            effects.curves[i] = Curves.unpack(type, at + 1);
            at += 1 + Curves.packedLength(type, at + 1);
        }
        return effects;
    }

    /** The numbers that store these in a type's traits: a count, then each curve's coordinate and packed form. */
    double[] pack() {
        DoubleStream.Builder out = DoubleStream.builder().add(curves.length);
        for (int i = 0; i < curves.length; i++) {
            Curves.pack(curves[i], out.add(coordinates[i]));
        }
        return out.build().toArray();
    }

    double at(double[] aggregator) {
        double sum = 0;
        for (int i = 0; i < curves.length; i++) {
            sum += curves[i].at(aggregator[coordinates[i]]);
        }
        return sum;
    }

    /** A range that holds the sum of the curves at every aggregator from {@code low} to {@code high}. */
    Range over(double[] low, double[] high) {
        double least = 0;
        double most = 0;
        for (int i = 0; i < curves.length; i++) {
            Range values = curves[i].valuesOver(new Range(low[coordinates[i]], high[coordinates[i]]));
            least += values.low();
            most += values.high();
        }
        return new Range(least, most);
    }

    /** Adds up a measure of each curve over the range of its coordinate. */
    double sum(Game game, ToDoubleBiFunction<Curve, Range> measure) {
        double sum = 0;
        for (int i = 0; i < curves.length; i++) {
            sum += measure.applyAsDouble(curves[i], game.aggregatorRange(coordinates[i]));
        }
        return sum;
    }
}
