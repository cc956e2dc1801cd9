package org.weakmediator.mechanism.presl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Chunks;
import org.weakmediator.mechanism.Permitted;

/**
 * What the crowd may play within one cell of the grid. A <em>settled</em> player has the same permitted set at every
 * point of the cell, so smaller cells need not look at her again. Immutable.
 */
final class Responses {
    /** Settled groups are copied into a smaller cell up to this many, and shared with it beyond. */
    private static final int WORTH_COPYING = 512;

    private final ShareTable table;
    private final double slack;
    private final List<Groups> settled;
    private final int[] open;

    /** The responses in a cell, and for each open player every option that she may be permitted there. */
    record Narrowed(Responses responses, List<Groups> reach) {}

    private record Part(Groups settled, Groups unsettled, int[] open, int openCount) {}

    private Responses(ShareTable table, double slack, List<Groups> settled, int[] open) {
        this.table = table;
        this.slack = slack;
        this.settled = settled;
        this.open = open;
    }

    static Responses anywhere(ShareTable table, double slack) {
        Groups idle = new Groups(table);
        idle.addIdle(table.census().idleSeats());
        return new Responses(
                table,
                slack,
                List.of(idle),
                IntStream.range(0, table.census().kinds()).toArray());
    }

    int openKinds() {
        return open.length;
    }

    /** The box must lie inside this one's cell. */
    Narrowed over(double[] low, double[] high, Checkpoint checkpoint) {
        Game.PayoffBounds bounds = table.axes().game().boundsOver(low, high);
        return join(Chunks.of(open.length).map(checkpoint, (from, to) -> sortOut(bounds, from, to)));
    }

    /** At a point everyone is settled, and the reach is exact. */
    Narrowed at(double[] aggregator, Checkpoint checkpoint) {
        Game.Payoffs payoffs = table.axes().game().payoffsAt(aggregator);
        return join(Chunks.of(open.length).map(checkpoint, (from, to) -> settle(payoffs, from, to)));
    }

    private Part sortOut(Game.PayoffBounds bounds, int from, int to) {
        Census census = table.census();
        IntFunction<PlayerType> types = census.cursor();
        Permitted permitted = new Permitted(slack, census.maxOptions());
        Groups newlySettled = new Groups(table);
        Groups unsettled = new Groups(table);
        int[] stillOpen = new int[to - from];
        int count = 0;
        for (int i = from; i < to; i++) {
            int kind = open[i];
            boolean isSettled = permitted.over(bounds, types.apply(kind));
            (isSettled ? newlySettled : unsettled)
                    .add(table.start(kind), permitted.firstWord(), permitted.wideMask(), census.count(kind));
            stillOpen[count] = kind;
            count += isSettled ? 0 : 1;
        }
        return new Part(newlySettled, unsettled, stillOpen, count);
    }

    private Part settle(Game.Payoffs payoffs, int from, int to) {
        Census census = table.census();
        IntFunction<PlayerType> types = census.cursor();
        Permitted permitted = new Permitted(slack, census.maxOptions());
        Groups groups = new Groups(table);
        for (int i = from; i < to; i++) {
            permitted.at(payoffs, types.apply(open[i]));
            groups.add(table.start(open[i]), permitted.firstWord(), permitted.wideMask(), census.count(open[i]));
        }
        return new Part(groups, new Groups(table), new int[0], 0);
    }

    private Narrowed join(List<Part> parts) {
        List<Groups> layers = new ArrayList<>(settled);
        Groups newest = new Groups(table);
        if (layers.get(layers.size() - 1).size() <= WORTH_COPYING) {
            newest.addAll(layers.remove(layers.size() - 1));
        }
        layers.add(newest);
        List<Groups> reach = new ArrayList<>(layers);
        Groups unsettled = new Groups(table);
        reach.add(unsettled);
        int[] stillOpen = new int[parts.stream().mapToInt(Part::openCount).sum()];
        int count = 0;
        for (Part part : parts) {
            newest.addAll(part.settled);
            if (part.unsettled.size() <= WORTH_COPYING) {
                unsettled.addAll(part.unsettled);
            } else {
                reach.add(part.unsettled);
            }
            System.arraycopy(part.open, 0, stillOpen, count, part.openCount);
            count += part.openCount;
        }
        return new Narrowed(new Responses(table, slack, layers, stillOpen), reach);
    }
}
