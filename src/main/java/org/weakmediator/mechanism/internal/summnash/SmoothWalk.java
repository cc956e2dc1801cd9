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

/** The smooth walk x⁰ … xⁿ: in xʲ the first j seats play the end's response, and the rest the start's. */
record SmoothWalk(Game game, Response start, Response end) {
    /** Finds the first query at or below a threshold, with noise or without; -1 when there is none. */
    @FunctionalInterface
    interface Scan {
        int first(int queries, IntToLongFunction value);
    }

    /** The first j at which the aggregator's excess over the target fires the scan, or n. */
    int stop(LineGrid line, Crowd crowd, long target, Scan scan, Checkpoint checkpoint) {
        long[] sums = ParallelChunks.of(crowd.rows()).sum(checkpoint, (from, to) -> {
            ToIntFunction<PlayerType> chooser = start.chooser(game, crowd.maxOptions());
            long[] part = line.fixedPoint().emptySums();
            CheckpointPacer pacer = new CheckpointPacer(checkpoint);
            for (int row = from; row < to; row++) {
                if (crowd.plays(row)) {
                    PlayerType type = crowd.playing(row);
                    pacer.did(type.options());
                    line.fixedPoint().add(type, chooser.applyAsInt(type), crowd.count(row), part);
                }
            }
            return part;
        });
        Stepper stepper = new Stepper(this, line, crowd, sums, new CheckpointPacer(checkpoint));
        int stop = scan.first(crowd.seats() + 1, step -> stepper.positionAt(step) - target);
        return stop < 0 ? crowd.seats() : stop;
    }

    WalkAdvice advice(int stop) {
        return new WalkAdvice(this, stop);
    }

    /** Takes the steps in order, one seat at a time. */
    private static final class Stepper {
        private final LineGrid line;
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

        Stepper(SmoothWalk walk, LineGrid line, Crowd crowd, long[] sums, CheckpointPacer pacer) {
            this.pacer = pacer;
            this.line = line;
            this.crowd = crowd;
            this.sums = sums;
            atStart = walk.start.chooser(walk.game, crowd.maxOptions());
            atEnd = walk.end.chooser(walk.game, crowd.maxOptions());
            position = line.position(sums);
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
                line.fixedPoint().add(crowd.playing(row), from, -1, sums);
                line.fixedPoint().add(crowd.playing(row), to, 1, sums);
                position = line.position(sums);
            }
            return position;
        }
    }
}
