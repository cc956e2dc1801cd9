package org.weakmediator.mechanism.presl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Pacer;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.permit.PermitRule;
import org.weakmediator.mechanism.permit.Permitted;

/** Turns a mix of pure profiles into one action for each seat. */
final class Seating {
    private final ShareTable table;
    private final Census census;
    private final PermitRule.Marker marker;
    private final Pacer pacer;
    private final Permitted permitted;

    Seating(ShareTable table, PermitRule.Marker marker, Checkpoint checkpoint) {
        this.table = table;
        this.census = table.census();
        this.marker = marker;
        this.pacer = new Pacer(checkpoint);
        this.permitted = new Permitted(census.maxOptions());
    }

    int[] actions(Crowd crowd, List<Program.Vertex> vertices, double[] mix) {
        int[] used =
                IntStream.range(0, mix.length).filter(vertex -> mix[vertex] > 0).toArray();
        Rounding rounding = new Rounding(table);
        int[] wholeOption = new int[census.kinds()];
        Map<Integer, List<Rounding.Portion>> split = new HashMap<>();
        Map<Integer, Double> seatsByOption = new TreeMap<>();
        for (int kind = 0; kind < census.kinds(); kind++) {
            PlayerType type = census.type(kind);
            pacer.did(type.options());
            marker.mark(type, permitted);
            long[] wide = permitted.wideMask();
            seatsByOption.clear();
            for (int vertex : used) {
                wholeOption[kind] = Groups.cheapest(
                        table.shares(),
                        table.start(kind),
                        permitted.firstWord(),
                        wide,
                        vertices.get(vertex).prices());
                seatsByOption.merge(wholeOption[kind], mix[vertex] * census.count(kind), Double::sum);
            }
            if (seatsByOption.size() > 1) {
                split.put(kind, rounding.add(kind, seatsByOption));
            }
        }
        rounding.finish();
        return handOut(crowd, wholeOption, split);
    }

    private int[] handOut(Crowd crowd, int[] wholeOption, Map<Integer, List<Rounding.Portion>> split) {
        int[] actions = new int[crowd.seats()];
        for (int row = 0; row < crowd.rows(); row++) {
            pacer.did(crowd.count(row));
            int kind = census.kindOf(row);
            int seat = crowd.firstSeat(row);
            int end = seat + crowd.count(row);
            List<Rounding.Portion> portions = split.get(kind);
            if (portions == null) {
                Arrays.fill(
                        actions,
                        seat,
                        end,
                        kind < 0 ? Result.NO_ACTION : census.type(kind).action(wholeOption[kind]));
                continue;
            }
            for (Rounding.Portion portion : portions) {
                int taken = portion.take(end - seat);
                Arrays.fill(actions, seat, seat + taken, census.type(kind).action(portion.option()));
                seat += taken;
            }
        }
        return actions;
    }
}
