package org.weakmediator.mechanism;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.Scale;
import org.weakmediator.game.Summary;

/**
 * Measures the aggregator in integers, so that sums are exact and sensitivities hold whatever the rounding. Each play's
 * influence is rounded on its own to a <em>share</em>, and one seat's shares lie within {@link #SEAT} of each other.
 */
public final class Meter {
    /** The units in one seat's range. */
    public static final int SEAT = 1 << 24;

    /** Covers the floating-point error of a summary of the exact sums, for any crowd and game that can be stored. */
    private static final int SUMMARY_ROUNDING = SEAT >> 8;

    private final Game game;
    private final Scale scale;
    private final Ruler[] rulers;
    private final @Nullable Summary summary;

    /** Rounds amounts in a range that spans 0 to integers from {@code least} to {@code least + SEAT}. */
    public record Ruler(double width, int least) {
        public static Ruler over(Range range) {
            return new Ruler(range.width(), (int) Math.round(range.low() / range.width() * SEAT));
        }

        public int share(double amount) {
            return Math.max(least, Math.min(least + SEAT, (int) Math.rint(amount / width * SEAT)));
        }
    }

    public Meter(Game game) {
        this.game = game;
        this.scale = new Scale(game);
        this.summary = game.summary();
        this.rulers = IntStream.range(0, game.dimensions().size())
                .mapToObj(k -> Ruler.over(game.influenceRange(k)))
                .toArray(Ruler[]::new);
    }

    public Scale scale() {
        return scale;
    }

    public Ruler ruler(int dimension) {
        return rulers[dimension];
    }

    /** The units in the whole of an axis. */
    public double span() {
        return SEAT / scale.gamma();
    }

    /** The most that one seat moves a {@link #position}. */
    public long sensitivity() {
        return summary == null ? SEAT : SEAT + SUMMARY_ROUNDING;
    }

    /** The most that one seat moves all positions together, in L1. */
    public double spread() {
        return summary == null ? game.influenceSpread() * SEAT + 2.0 * scale.axes() : (double) sensitivity();
    }

    /** How far a position may lie from the true aggregator, in units. */
    public double rounding() {
        return game.seats() + (double) (sensitivity() - SEAT);
    }

    public long[] emptySums() {
        return new long[rulers.length];
    }

    public void add(PlayerType type, int action, long times, long[] sums) {
        for (int dimension : game.touchedBy(action)) {
            sums[dimension] += times * rulers[dimension].share(game.influence(type, action, dimension));
        }
    }

    /** Where the sums put the aggregator on an axis, from 0 to {@link #span}. */
    public long position(long[] sums, int axis) {
        if (summary == null) {
            int dimension = scale.coordinateOf(axis);
            return sums[dimension] - (long) game.seats() * rulers[dimension].least();
        }
        double[] amounts = new double[sums.length];
        for (int k = 0; k < sums.length; k++) {
            amounts[k] = game.base(k) + (double) sums[k] / SEAT * rulers[k].width();
        }
        return Math.round((summary.of(amounts) - summary.range().low()) / summary.sensitivity() * SEAT);
    }
}
