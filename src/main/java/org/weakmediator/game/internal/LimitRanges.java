package org.weakmediator.game.internal;

import org.weakmediator.game.Range;
import org.weakmediator.game.json.Field;

/** Reads the ranges under a game's {@code limits} that more than one kind of game has. */
public final class LimitRanges {
    private static final Range ONE = new Range(1, 1);
    private static final double SMALLEST = 1e-9;

    private LimitRanges() {}

    /** A range of positive numbers, such as that of the players' weights. The default is [1, 1]. */
    public static Range positive(Field field) {
        Range range = field.or(ONE).range();
        if (range.low() < SMALLEST) {
            throw field.invalid("must be positive, with a low end of at least 1e-9");
        }
        return range;
    }
}
