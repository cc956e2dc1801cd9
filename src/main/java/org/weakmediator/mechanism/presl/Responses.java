package org.weakmediator.mechanism.presl;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjLongConsumer;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Chunks;
import org.weakmediator.mechanism.Pacer;
import org.weakmediator.mechanism.permit.LocalRule;
import org.weakmediator.mechanism.permit.PermitRule;
import org.weakmediator.mechanism.permit.Permitted;

/**
 * What the crowd may play within one cell of the grid. A <em>settled</em> player has the same permitted set at every
 * point of the cell, so smaller cells need not look at her again. The others are open, alone or in bundles. Immutable.
 */
final class Responses {
    /** Settled groups are copied into a smaller cell up to this many, and shared with it beyond. */
    private static final int WORTH_COPYING = 512;

    /** This object, its lists and their headers. */
    private static final int OVERHEAD_BYTES = 200;

    private final Setting setting;
    private final List<Groups> settled;
    private final int[] open;
    private final List<Bundle> openBundles;
    private final int openKinds;

    /** The responses in a cell, and for each open player every option that she may be permitted there. */
    record Narrowed(Responses responses, List<Groups> reach) {}

    private record Setting(ShareTable table, Bundles bundles, PermitRule rule) {}

    private record Part(Groups settled, Groups unsettled, int[] open, int openCount) {}

    private Responses(Setting setting, List<Groups> settled, int[] open, List<Bundle> openBundles) {
        this.setting = setting;
        this.settled = settled;
        this.open = open;
        this.openBundles = openBundles;
        this.openKinds =
                open.length + openBundles.stream().mapToInt(Bundle::kinds).sum();
    }

    static Responses anywhere(ShareTable table, PermitRule rule, Checkpoint checkpoint) {
        Groups idle = new Groups(table);
        idle.addIdle(table.census().idleSeats());
        Bundles bundles = new Bundles(table, rule instanceof LocalRule, checkpoint);
        return new Responses(new Setting(table, bundles, rule), List.of(idle), bundles.loners(), bundles.all());
    }

    int openKinds() {
        return openKinds;
    }

    /** The length of the list that it holds of open players outside bundles. */
    int listed() {
        return open.length;
    }

    /** The box must lie inside this one's cell. */
    Narrowed over(double[] low, double[] high, Checkpoint checkpoint) {
        PermitRule.Marker marker = setting.rule.over(low, high);
        List<Part> parts = new ArrayList<>();
        List<Bundle> stillOpen = new ArrayList<>();
        List<Bundle> blurred = new ArrayList<>();
        if (!openBundles.isEmpty()) {
            Part part = new Part(new Groups(setting.table), new Groups(setting.table), new int[0], 0);
            Bundle.Viewer viewer = new Bundle.Viewer(((LocalRule.View) marker).rangeMarker());
            for (Bundle bundle : openBundles) {
                if (viewer.isSettled(bundle)) {
                    viewer.addTo(part.settled, bundle);
                } else if (viewer.isBlurred(bundle)) {
                    blurred.add(bundle);
                } else {
                    viewer.addTo(part.unsettled, bundle);
                    stillOpen.add(bundle);
                }
            }
            parts.add(part);
        }
        parts.addAll(sortOut(marker, setting.bundles.withMembers(open, blurred), checkpoint));
        return join(parts, stillOpen);
    }

    /** At a point everyone is settled, and the reach is exact. */
    Narrowed at(double[] aggregator, Checkpoint checkpoint) {
        int[] kinds = setting.bundles.withMembers(open, openBundles);
        return join(sortOut(setting.rule.at(aggregator), kinds, checkpoint), List.of());
    }

    /** Shows each list and table that it keeps alive, with its size in bytes. Other cells may share them. */
    void forEachPart(ObjLongConsumer<Object> visitor) {
        visitor.accept(open, OVERHEAD_BYTES + (long) Integer.BYTES * (open.length + 2 * openBundles.size()));
        settled.forEach(groups -> visitor.accept(groups, groups.bytes()));
    }

    private List<Part> sortOut(PermitRule.Marker marker, int[] kinds, Checkpoint checkpoint) {
        return Chunks.of(kinds.length)
                .map(checkpoint, (from, to) -> sortOut(marker, kinds, from, to, new Pacer(checkpoint)));
    }

    private Part sortOut(PermitRule.Marker marker, int[] kinds, int from, int to, Pacer pacer) {
        ShareTable table = setting.table;
        IntFunction<PlayerType> types = table.census().cursor();
        Permitted permitted = new Permitted(table.census().maxOptions());
        Groups newlySettled = new Groups(table);
        Groups unsettled = new Groups(table);
        int[] stillOpen = new int[to - from];
        int count = 0;
        for (int i = from; i < to; i++) {
            int kind = kinds[i];
            PlayerType type = types.apply(kind);
            pacer.did(type.options());
            boolean isSettled = marker.mark(type, permitted);
            (isSettled ? newlySettled : unsettled)
                    .add(
                            table.start(kind),
                            permitted.firstWord(),
                            permitted.wideMask(),
                            table.census().count(kind));
            stillOpen[count] = kind;
            count += isSettled ? 0 : 1;
        }
        return new Part(newlySettled, unsettled, stillOpen, count);
    }

    private Narrowed join(List<Part> parts, List<Bundle> stillBundled) {
        List<Groups> layers = new ArrayList<>(settled);
        Groups newest = new Groups(setting.table);
        if (layers.get(layers.size() - 1).size() <= WORTH_COPYING) {
            newest.addAll(layers.remove(layers.size() - 1));
        }
        layers.add(newest);
        List<Groups> reach = new ArrayList<>(layers);
        Groups unsettled = new Groups(setting.table);
        reach.add(unsettled);
        IntBuffer stillOpen =
                IntBuffer.allocate(parts.stream().mapToInt(Part::openCount).sum());
        for (Part part : parts) {
            newest.addAll(part.settled);
            if (part.unsettled.size() <= WORTH_COPYING) {
                unsettled.addAll(part.unsettled);
            } else {
                reach.add(part.unsettled);
            }
            stillOpen.put(part.open, 0, part.openCount);
        }
        return new Narrowed(new Responses(setting, layers, stillOpen.array(), stillBundled), reach);
    }
}
