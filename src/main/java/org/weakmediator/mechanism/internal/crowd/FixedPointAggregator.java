package org.weakmediator.mechanism.internal.crowd;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.Summary;
import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.mechanism.Checkpoint;

/**
 * Adds up players' influences in integers, so that floating-point error cannot weaken privacy. The sums are exact, so
 * the sensitivities that privacy rests on hold whatever the rounding.
 *
 * <p>Each player's influence is rounded on its own to a <em>share</em>: a whole number of fixed-point <em>units</em>.
 * Whatever one seat reports or plays, its shares of a dimension lie within {@link #UNITS_PER_SEAT} of each other.
 */
public final class FixedPointAggregator {
    /** The number of units in the range of influence that one seat can have on a dimension. */
    public static final int UNITS_PER_SEAT = 1 << 24;

    /**
     * The units added to a summary's sensitivity. They cover the floating-point error of a summary of the exact sums,
     * for any crowd and game that can be stored.
     */
    private static final int SUMMARY_ROUNDING = UNITS_PER_SEAT >> 8;

    private final Game game;
    private final Scale scale;
    private final Quantizer[] quantizers;
    private final @Nullable Summary summary;

    /**
     * Rounds amounts to shares, which run from {@code least} to {@code least + UNITS_PER_SEAT}.
     *
     * @param width the width of the amounts' range, which spans 0, in their own unit
     */
    public record Quantizer(double width, int least) {
        public static Quantizer over(Range range) {
            return new Quantizer(range.width(), (int) Math.round(range.low() / range.width() * UNITS_PER_SEAT));
        }

        public int share(double amount) {
            return Math.max(least, Math.min(least + UNITS_PER_SEAT, (int) Math.rint(amount / width * UNITS_PER_SEAT)));
        }
    }

    public FixedPointAggregator(Game game) {
        this.game = game;
        this.scale = new Scale(game);
        this.summary = game.summary();
        this.quantizers = IntStream.range(0, game.dimensions().size())
                .mapToObj(k -> Quantizer.over(game.influenceRange(k)))
                .toArray(Quantizer[]::new);
    }

    public Scale scale() {
        return scale;
    }

    public Quantizer quantizer(int dimension) {
        return quantizers[dimension];
    }

    /** The length of a whole axis, in units. */
    public double span() {
        return UNITS_PER_SEAT / scale.gamma();
    }

    /** The most that one seat moves a {@link #position}, in units. */
    public long sensitivity() {
        return summary == null ? UNITS_PER_SEAT : UNITS_PER_SEAT + SUMMARY_ROUNDING;
    }

    /** The most that one seat moves all positions together, in units: the sum of the moves, or L1 sensitivity. */
    public double spread() {
        return summary == null ? game.influenceSpread() * UNITS_PER_SEAT + 2.0 * scale.axes() : (double) sensitivity();
    }

    /** How far rounding can put a position from the true aggregator, in units. */
    public double rounding() {
        return game.seats() + (double) (sensitivity() - UNITS_PER_SEAT);
    }

    public long[] emptySums() {
        return new long[quantizers.length];
    }

    public void add(PlayerType type, int action, long times, long[] sums) {
        for (int dimension : game.touchedBy(action)) {
            sums[dimension] += times * quantizers[dimension].share(game.influence(type, action, dimension));
        }
    }

    /** Where the sums put the aggregator on an axis, in units from 0 to {@link #span}. */
    public long position(long[] sums, int axis) {
        if (summary == null) {
            int dimension = scale.coordinateOf(axis);
            return sums[dimension] - (long) game.seats() * quantizers[dimension].least();
        }
        double[] amounts = new double[sums.length];
        for (int k = 0; k < sums.length; k++) {
            amounts[k] = game.base(k) + (double) sums[k] / UNITS_PER_SEAT * quantizers[k].width();
        }
        return Math.round((summary.of(amounts) - summary.range().low()) / summary.sensitivity() * UNITS_PER_SEAT);
    }

    /**
     * The {@link #position} on each axis when a crowd plays these actions. It is exact, so it must get noise before it is
     * published. One seat moves it by at most {@link #spread} in L1.
     */
    public long[] positions(Crowd crowd, int[] actions, Checkpoint checkpoint) {
        long[] sums = ParallelChunks.bySeats(crowd).sum(checkpoint, (from, to) -> {
            long[] part = emptySums();
            CheckpointPacer pacer = new CheckpointPacer(checkpoint);
            ProfileWalker.forEach(crowd, actions, from, to, (type, action, count) -> {
                pacer.did(count);
                add(type, action, count, part);
            });
            return part;
        });
        return IntStream.range(0, scale.axes())
                .mapToLong(axis -> position(sums, axis))
                .toArray();
    }
}
