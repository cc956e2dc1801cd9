package org.weakmediator.mechanism.summnash;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Chunks;
import org.weakmediator.mechanism.Pacer;
import org.weakmediator.mechanism.permit.PermitRule;

/**
 * Where the aggregator lands when everyone follows a rule, for every point of the line. The line is halved again and
 * again, and a player is dropped from a part once her influence is the same all over it.
 */
final class ResponseCurve {
    private final Line line;
    private final Census census;
    private final Rule rule;
    private final Checkpoint checkpoint;
    private final long[] positions;

    private record Part(long[] sums, int[] open) {}

    private ResponseCurve(Line line, Census census, Rule rule, Checkpoint checkpoint) {
        this.line = line;
        this.census = census;
        this.rule = rule;
        this.checkpoint = checkpoint;
        this.positions = new long[line.steps() + 1];
    }

    static long[] of(Line line, Census census, Rule rule, Checkpoint checkpoint) {
        ResponseCurve curve = new ResponseCurve(line, census, rule, checkpoint);
        curve.fill(
                0,
                line.steps(),
                new Part(
                        line.meter().emptySums(),
                        IntStream.range(0, census.kinds()).toArray()));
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
        List<Part> parts = Chunks.of(outer.open.length).map(checkpoint, (from, to) -> {
            Rule.Chooser chooser = new Rule.Chooser(line.game(), rule, census.maxOptions());
            long[] sums = line.meter().emptySums();
            int[] open = new int[to - from];
            int count = 0;
            Pacer pacer = new Pacer(checkpoint);
            IntFunction<PlayerType> types = census.cursor();
            for (int i = from; i < to; i++) {
                PlayerType type = types.apply(outer.open[i]);
                pacer.did(type.options());
                int action = chooser.action(marker, type);
                if (action < 0) {
                    open[count++] = outer.open[i];
                } else {
                    line.meter().add(type, action, census.count(outer.open[i]), sums);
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
