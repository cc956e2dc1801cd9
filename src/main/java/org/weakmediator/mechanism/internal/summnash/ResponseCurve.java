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
 * Computes the aggregator that players would produce if they expected each candidate value of it, for the searches of
 * SummNash and {@code pselect}. The candidates are the grid's points, and players respond by a {@link ResponseRule}. A
 * point that produces itself is an approximate equilibrium.
 *
 * <p>To save time the grid is halved again and again, and a player is not looked at again within a part once her
 * influence is the same all over it.
 */
final class ResponseCurve {
    private final LineGrid grid;
    private final DistinctTypes distinct;
    private final ResponseRule rule;
    private final Checkpoint checkpoint;
    private final long[] positions;

    /**
     * For a part of the grid: the sums of the types whose influence is the same all over it, and the ids of the rest.
     */
    private record Part(long[] sums, int[] open) {}

    private ResponseCurve(LineGrid grid, DistinctTypes distinct, ResponseRule rule, Checkpoint checkpoint) {
        this.grid = grid;
        this.distinct = distinct;
        this.rule = rule;
        this.checkpoint = checkpoint;
        this.positions = new long[grid.steps() + 1];
    }

    /** The curve's value at each grid index, in fixed-point units. */
    static long[] of(LineGrid grid, DistinctTypes distinct, ResponseRule rule, Checkpoint checkpoint) {
        ResponseCurve curve = new ResponseCurve(grid, distinct, rule, checkpoint);
        curve.fill(
                0,
                grid.steps(),
                new Part(
                        grid.fixedPoint().emptySums(),
                        IntStream.range(0, distinct.size()).toArray()));
        return curve.positions;
    }

    private void fill(int first, int last, Part outer) {
        Part part = narrow(first, last, outer);
        if (part.open.length == 0) {
            Arrays.fill(positions, first, last + 1, grid.position(part.sums));
            return;
        }
        int middle = (first + last) >>> 1;
        fill(first, middle, part);
        fill(middle + 1, last, part);
    }

    private Part narrow(int first, int last, Part outer) {
        PermitRule.Marker marker = first == last
                ? rule.permits().at(grid.aggregator(first))
                : rule.permits().over(grid.aggregator(first), grid.aggregator(last));
        List<Part> parts = ParallelChunks.of(outer.open.length).map(checkpoint, (from, to) -> {
            ResponseRule.Chooser chooser = new ResponseRule.Chooser(grid.game(), rule, distinct.maxOptions());
            long[] sums = grid.fixedPoint().emptySums();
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
                    grid.fixedPoint().add(type, action, distinct.count(outer.open[i]), sums);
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
