package org.weakmediator.mechanism.internal.presl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.permit.PermitRule;
import org.weakmediator.mechanism.internal.permit.PermittedOptions;
import org.weakmediator.mechanism.internal.presl.program.LinearProgram;
import org.weakmediator.mechanism.internal.presl.program.PlayerGroups;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;

/**
 * Gives each seat one action once NPRESL's search has ended. The search's linear program yields a weighted mix of
 * profiles, which can split a player between actions, so {@link CountRounding} makes the counts whole.
 */
final class ActionAssignment {
    private final ShareTable table;
    private final DistinctTypes distinct;
    private final PermitRule.Marker marker;
    private final CheckpointPacer pacer;
    private final PermittedOptions permitted;

    ActionAssignment(ShareTable table, PermitRule.Marker marker, Checkpoint checkpoint) {
        this.table = table;
        this.distinct = table.distinct();
        this.marker = marker;
        this.pacer = new CheckpointPacer(checkpoint);
        this.permitted = new PermittedOptions(distinct.maxOptions());
    }

    int[] actions(Crowd crowd, List<LinearProgram.Vertex> vertices, double[] mix) {
        int[] used =
                IntStream.range(0, mix.length).filter(vertex -> mix[vertex] > 0).toArray();
        CountRounding rounding = new CountRounding(table);
        int[] wholeOption = new int[distinct.size()];
        Map<Integer, List<CountRounding.Portion>> split = new HashMap<>();
        Map<Integer, Double> seatsByOption = new TreeMap<>();
        for (int typeId = 0; typeId < distinct.size(); typeId++) {
            PlayerType type = distinct.type(typeId);
            pacer.did(type.options());
            marker.mark(type, permitted);
            long[] wide = permitted.wideMask();
            seatsByOption.clear();
            for (int vertex : used) {
                wholeOption[typeId] = PlayerGroups.cheapest(
                        table.shares(),
                        table.start(typeId),
                        permitted.firstWord(),
                        wide,
                        vertices.get(vertex).prices());
                seatsByOption.merge(wholeOption[typeId], mix[vertex] * distinct.count(typeId), Double::sum);
            }
            if (seatsByOption.size() > 1) {
                split.put(typeId, rounding.add(typeId, seatsByOption));
            }
        }
        rounding.finish();
        return handOut(crowd, wholeOption, split);
    }

    private int[] handOut(Crowd crowd, int[] wholeOption, Map<Integer, List<CountRounding.Portion>> split) {
        int[] actions = new int[crowd.seats()];
        for (int row = 0; row < crowd.rows(); row++) {
            pacer.did(crowd.count(row));
            int typeId = distinct.idOfRow(row);
            int seat = crowd.firstSeat(row);
            int end = seat + crowd.count(row);
            List<CountRounding.Portion> portions = split.get(typeId);
            if (portions == null) {
                Arrays.fill(
                        actions,
                        seat,
                        end,
                        typeId < 0 ? Result.NO_ACTION : distinct.type(typeId).action(wholeOption[typeId]));
                continue;
            }
            for (CountRounding.Portion portion : portions) {
                int taken = portion.take(end - seat);
                Arrays.fill(actions, seat, seat + taken, distinct.type(typeId).action(portion.option()));
                seat += taken;
            }
        }
        return actions;
    }
}
