package org.weakmediator.mechanism.internal.summnash;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;
import org.weakmediator.mechanism.internal.permit.PermitRule;

/**
 * Where the aggregator lands when everyone follows a rule, for every point of the line. The line is halved again and
 * again, and a player is dropped from a part once her influence is the same all over it.
 */
final class ResponseCurve {
    private final LineGrid line;
    private final DistinctTypes distinct;
    private final ResponseRule rule;
    private final Checkpoint checkpoint;
    private final long[] positions;

    private record Part(long[] sums, int[] open) {}

    private ResponseCurve(LineGrid line, DistinctTypes distinct, ResponseRule rule, Checkpoint checkpoint) {
        this.line = line;
        this.distinct = distinct;
        this.rule = rule;
        this.checkpoint = checkpoint;
        this.positions = new long[line.steps() + 1];
    }

    static long[] of(LineGrid line, DistinctTypes distinct, ResponseRule rule, Checkpoint checkpoint) {
        ResponseCurve curve = new ResponseCurve(line, distinct, rule, checkpoint);
        curve.fill(
                0,
                line.steps(),
                new Part(
                        line.fixedPoint().emptySums(),
                        IntStream.range(0, distinct.size()).toArray()));
        return curve.positions;
    }

    private void fill(int first, int last, Part outer) {
        Part part = narrow(first, last, outer);
        if (part.open.length == 0) {
            Arrays.fill(positions, first, last + 1, line.position(part.sums));
            return;
        }
        int middle = (first + last) >>> 1;
        fill(first, middle, part);
        fill(middle + 1, last, part);
    }

    private Part narrow(int first, int last, Part outer) {
        PermitRule.Marker marker = first == last
                ? rule.permits().at(line.aggregator(first))
                : rule.permits().over(line.aggregator(first), line.aggregator(last));
        List<Part> parts = ParallelChunks.of(outer.open.length).map(checkpoint, (from, to) -> {
            ResponseRule.Chooser chooser = new ResponseRule.Chooser(line.game(), rule, distinct.maxOptions());
            long[] sums = line.fixedPoint().emptySums();
            int[] open = new int[to - from];
            int count = 0;
            CheckpointPacer pacer = new CheckpointPacer(checkpoint);
            IntFunction<PlayerType> types = distinct.cursor();
            for (int i = from; i < to; i++) {
                PlayerType type = types.apply(outer.open[i]);
                pacer.did(type.options());
                int action = chooser.action(marker, type);
                if (action < 0) {
                    open[count++] = outer.open[i];
                } else {
                    line.fixedPoint().add(type, action, distinct.count(outer.open[i]), sums);
                }
            }
            return new Part(sums, Arrays.copyOf(open, count));
        });
        long[] sums = outer.sums.clone();
        IntBuffer open = IntBuffer.allocate(
                parts.stream().mapToInt(part -> part.open.length).sum());
        for (Part part : parts) {
            Arrays.setAll(sums, k -> sums[k] + part.sums[k]);
            open.put(part.open);
        }
        return new Part(sums, open.array());
    }
}
