package org.weakmediator.mechanism.internal.presl.search;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjLongConsumer;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;
import org.weakmediator.mechanism.internal.permit.LocalRule;
import org.weakmediator.mechanism.internal.permit.PermitRule;
import org.weakmediator.mechanism.internal.permit.PermittedOptions;
import org.weakmediator.mechanism.internal.presl.program.PlayerGroups;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;

/**
 * Remembers whose permitted actions are already known in one region of the grid, so that PRESL's search need not look
 * at every player again as it narrows the region.
 *
 * <p>The region is a <em>cell</em>, a box of grid points. A <em>settled</em> player has the same permitted set at every
 * point of it, so smaller cells need not look at her again. The others are <em>open</em>, and are held alone or in a
 * {@link TypeBundle}. Immutable.
 */
public final class CellResponses {
    /** Settled groups are copied into a smaller cell up to this many, and shared with it beyond. */
    private static final int WORTH_COPYING = 512;

    /** The bytes of this object, its lists and their headers. */
    private static final int OVERHEAD_BYTES = 200;

    private final Setting setting;
    private final List<PlayerGroups> settled;
    private final int[] open;
    private final List<TypeBundle> openBundles;
    private final int openTypes;

    /**
     * The result of narrowing to a smaller cell.
     *
     * @param reach every player, with every option that she may be permitted in that cell
     */
    public record Narrowed(CellResponses responses, List<PlayerGroups> reach) {}

    private record Setting(ShareTable table, TypeBundles bundles, PermitRule rule) {}

    private record Part(PlayerGroups settled, PlayerGroups unsettled, int[] open, int openCount) {}

    private CellResponses(Setting setting, List<PlayerGroups> settled, int[] open, List<TypeBundle> openBundles) {
        this.setting = setting;
        this.settled = settled;
        this.open = open;
        this.openBundles = openBundles;
        this.openTypes = open.length
                + openBundles.stream().mapToInt(TypeBundle::typeCount).sum();
    }

    /** The responses over the whole grid, where no player is settled yet. */
    public static CellResponses anywhere(ShareTable table, PermitRule rule, Checkpoint checkpoint) {
        PlayerGroups idle = new PlayerGroups(table);
        idle.addIdle(table.distinct().idleSeats());
        TypeBundles bundles = new TypeBundles(table, rule instanceof LocalRule, checkpoint);
        return new CellResponses(new Setting(table, bundles, rule), List.of(idle), bundles.loners(), bundles.all());
    }

    int openTypes() {
        return openTypes;
    }

    /** The number of open types that are in no bundle, which is the length of the list that it holds. */
    int listed() {
        return open.length;
    }

    /** Narrows to a box of aggregators, which must lie inside this one's cell. */
    Narrowed over(double[] low, double[] high, Checkpoint checkpoint) {
        PermitRule.Marker marker = setting.rule.over(low, high);
        List<Part> parts = new ArrayList<>();
        List<TypeBundle> stillOpen = new ArrayList<>();
        List<TypeBundle> blurred = new ArrayList<>();
        if (!openBundles.isEmpty()) {
            Part part = new Part(new PlayerGroups(setting.table), new PlayerGroups(setting.table), new int[0], 0);
            TypeBundle.Viewer viewer = new TypeBundle.Viewer(((LocalRule.View) marker).bundleFinder());
            for (TypeBundle bundle : openBundles) {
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

    /** Narrows to one point. There everyone is settled, and the reach is exactly what each is permitted. */
    public Narrowed at(double[] aggregator, Checkpoint checkpoint) {
        int[] typeIds = setting.bundles.withMembers(open, openBundles);
        return join(sortOut(setting.rule.at(aggregator), typeIds, checkpoint), List.of());
    }

    /**
     * Hands the visitor each list and table that it keeps alive, with its size in bytes. Other cells may share them.
     */
    void forEachPart(ObjLongConsumer<Object> visitor) {
        visitor.accept(open, OVERHEAD_BYTES + (long) Integer.BYTES * (open.length + 2 * openBundles.size()));
        settled.forEach(groups -> visitor.accept(groups, groups.bytes()));
    }

    private List<Part> sortOut(PermitRule.Marker marker, int[] typeIds, Checkpoint checkpoint) {
        return ParallelChunks.of(typeIds.length)
                .map(checkpoint, (from, to) -> sortOut(marker, typeIds, from, to, new CheckpointPacer(checkpoint)));
    }

    private Part sortOut(PermitRule.Marker marker, int[] typeIds, int from, int to, CheckpointPacer pacer) {
        ShareTable table = setting.table;
        IntFunction<PlayerType> types = table.distinct().cursor();
        PermittedOptions permitted = new PermittedOptions(table.distinct().maxOptions());
        PlayerGroups newlySettled = new PlayerGroups(table);
        PlayerGroups unsettled = new PlayerGroups(table);
        int[] stillOpen = new int[to - from];
        int count = 0;
        for (int i = from; i < to; i++) {
            int typeId = typeIds[i];
            PlayerType type = types.apply(typeId);
            pacer.did(type.options());
            boolean isSettled = marker.mark(type, permitted);
            (isSettled ? newlySettled : unsettled)
                    .add(
                            table.start(typeId),
                            permitted.firstWord(),
                            permitted.wideMask(),
                            table.distinct().count(typeId));
            stillOpen[count] = typeId;
            count += isSettled ? 0 : 1;
        }
        return new Part(newlySettled, unsettled, stillOpen, count);
    }

    private Narrowed join(List<Part> parts, List<TypeBundle> stillBundled) {
        List<PlayerGroups> layers = new ArrayList<>(settled);
        PlayerGroups newest = new PlayerGroups(setting.table);
        if (layers.get(layers.size() - 1).size() <= WORTH_COPYING) {
            newest.addAll(layers.remove(layers.size() - 1));
        }
        layers.add(newest);
        List<PlayerGroups> reach = new ArrayList<>(layers);
        PlayerGroups unsettled = new PlayerGroups(setting.table);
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
        return new Narrowed(new CellResponses(setting, layers, stillOpen.array(), stillBundled), reach);
    }
}
