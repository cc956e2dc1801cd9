package org.weakmediator.mechanism.internal.summnash;

import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;

/**
 * Brings the aggregator near a target by switching seats, one at a time, from one way of playing to another. It is the
 * second step of SummNash and of {@code pselect}.
 *
 * <p>The <em>walk</em> is the profiles x⁰ … xⁿ. In xʲ the first j seats play by {@code end}, and the rest by
 * {@code start}. It is smooth in that a step moves the aggregator by at most the largeness γ.
 */
record SmoothWalk(Game game, PointResponse start, PointResponse end) {
    /** Finds the first query at or below a threshold, with noise or without; -1 when there is none. */
    @FunctionalInterface
    interface Scan {
        int first(int queries, IntToLongFunction value);
    }

    /**
     * The step at which the walk stops: the first j that the scan picks, or n if it picks none. The scan's query j is
     * how far the aggregator of xʲ is above the target, in fixed-point units.
     */
    int stop(LineGrid grid, Crowd crowd, long target, Scan scan, Checkpoint checkpoint) {
        long[] sums = ParallelChunks.of(crowd.rows()).sum(checkpoint, (from, to) -> {
            ToIntFunction<PlayerType> chooser = start.chooser(game, crowd.maxOptions());
            long[] part = grid.fixedPoint().emptySums();
            CheckpointPacer pacer = new CheckpointPacer(checkpoint);
            for (int row = from; row < to; row++) {
                if (crowd.plays(row)) {
                    PlayerType type = crowd.playing(row);
                    pacer.did(type.options());
                    grid.fixedPoint().add(type, chooser.applyAsInt(type), crowd.count(row), part);
                }
            }
            return part;
        });
        Stepper stepper = new Stepper(this, grid, crowd, sums, new CheckpointPacer(checkpoint));
        int stop = scan.first(crowd.seats() + 1, step -> stepper.positionAt(step) - target);
        return stop < 0 ? crowd.seats() : stop;
    }

    WalkAdvice advice(int stop) {
        return new WalkAdvice(this, stop);
    }

    /** Tracks the aggregator along the walk. It must be asked for every step, in order. */
    private static final class Stepper {
        private final LineGrid grid;
        private final Crowd crowd;
        private final long[] sums;
        private final ToIntFunction<PlayerType> atStart;
        private final ToIntFunction<PlayerType> atEnd;
        private final CheckpointPacer pacer;
        private long position;
        private int row = -1;
        private int rowEnd;
        private int from;
        private int to;

        Stepper(SmoothWalk walk, LineGrid grid, Crowd crowd, long[] sums, CheckpointPacer pacer) {
            this.pacer = pacer;
            this.grid = grid;
            this.crowd = crowd;
            this.sums = sums;
            atStart = walk.start.chooser(walk.game, crowd.maxOptions());
            atEnd = walk.end.chooser(walk.game, crowd.maxOptions());
            position = grid.position(sums);
        }

        long positionAt(int step) {
            pacer.did(1);
            if (step > rowEnd) {
                rowEnd += crowd.count(++row);
                pacer.did(crowd.plays(row) ? crowd.playing(row).options() : 0);
                from = crowd.plays(row) ? atStart.applyAsInt(crowd.playing(row)) : Result.NO_ACTION;
                to = crowd.plays(row) ? atEnd.applyAsInt(crowd.playing(row)) : Result.NO_ACTION;
            }
            if (from != to) {
                grid.fixedPoint().add(crowd.playing(row), from, -1, sums);
                grid.fixedPoint().add(crowd.playing(row), to, 1, sums);
                position = grid.position(sums);
            }
            return position;
        }
    }
}
