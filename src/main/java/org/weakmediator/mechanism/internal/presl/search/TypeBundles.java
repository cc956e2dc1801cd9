package org.weakmediator.mechanism.internal.presl.search;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;

/**
 * Speeds up PRESL's search by sorting players with nearly the same preferences into {@link TypeBundle}s. While the
 * search looks at a wide region of the grid, one check of a bundle stands for a check of each member. Bundles only
 * widen the bounds, so they cannot change what the search finds.
 *
 * <p>A lattice is laid over the differences between a type's values, and the types in one of its <em>slots</em> are a
 * bundle.
 */
final class TypeBundles {
    static final int MOST_OPTIONS = 5;

    private static final int MEMBERS_A_BUNDLE = 32;
    private static final int MOST_BUNDLES = 1 << 15;
    private static final int MOST_MENUS = 8;
    private static final int SAMPLE = 512;

    /**
     * A type whose first value is over this many times the usual differences joins no bundle. The margins for rounding
     * grow with the size of a bundle's values.
     */
    private static final double OUTSIZE = 1e4;

    private static final int ALONE = 0;

    private final ShareTable table;
    private final DistinctTypes distinct;
    private final int bundlesAMenu;
    private final Range usual;
    private final List<Menu> menus = new ArrayList<>();
    private final List<TypeBundle> bundles = new ArrayList<>();
    private final int[] members;
    private final int loners;

    /** The lattice of the types with one set of options. Its slots start at {@code firstSlot}. */
    private record Menu(int typeId, PlayerType example, int steps, int firstSlot) {}

    /** @param bundling false leaves every type alone, for a rule that cannot look at many together */
    TypeBundles(ShareTable table, boolean bundling, Checkpoint checkpoint) {
        this.table = table;
        distinct = table.distinct();
        bundlesAMenu = bundling ? Math.min(MOST_BUNDLES, distinct.size() / MEMBERS_A_BUNDLE) : 0;
        CheckpointPacer pacer = new CheckpointPacer(checkpoint);
        usual = usualDifferences();
        IntFunction<PlayerType> types = distinct.cursor();
        int[] slotOf = new int[distinct.size()];
        int[] typeCounts = new int[1 + MOST_MENUS * bundlesAMenu];
        int[] seats = new int[typeCounts.length];
        for (int typeId = 0; typeId < slotOf.length; typeId++) {
            pacer.did(1);
            slotOf[typeId] = place(typeId, types.apply(typeId));
            typeCounts[slotOf[typeId]]++;
            seats[slotOf[typeId]] += distinct.count(typeId);
        }
        loners = typeCounts[ALONE];
        int[] next = new int[typeCounts.length];
        for (int slot = 1; slot < next.length; slot++) {
            next[slot] = next[slot - 1] + typeCounts[slot - 1];
        }
        menus.forEach(menu -> describe(menu, next, typeCounts, seats));
        members = new int[slotOf.length];
        for (int typeId = 0; typeId < slotOf.length; typeId++) {
            members[next[slotOf[typeId]]++] = typeId;
        }
    }

    List<TypeBundle> all() {
        return bundles;
    }

    /** The ids of the types that are in no bundle. */
    int[] loners() {
        return Arrays.copyOf(members, loners);
    }

    /** The given type ids, together with those of these bundles' members. */
    int[] withMembers(int[] typeIds, List<TypeBundle> opened) {
        if (opened.isEmpty()) {
            return typeIds;
        }
        IntBuffer all = IntBuffer.allocate(typeIds.length
                        + opened.stream().mapToInt(TypeBundle::typeCount).sum())
                .put(typeIds);
        opened.forEach(bundle -> all.put(members, bundle.first(), bundle.typeCount()));
        return ascending(all.array());
    }

    /**
     * Sorts the ids in place, unless they are few. Reading types in the order that they lie in memory is several times
     * quicker.
     */
    private int[] ascending(int[] typeIds) {
        if (typeIds.length < members.length / 1000) {
            return typeIds;
        }
        BitSet present = new BitSet(members.length);
        Arrays.stream(typeIds).forEach(present::set);
        for (int i = 0; i < typeIds.length; i++) {
            typeIds[i] = present.nextSetBit(i == 0 ? 0 : typeIds[i - 1] + 1);
        }
        return typeIds;
    }

    private boolean isEligible(PlayerType type) {
        return type.traits() == 0
                && type.options() <= MOST_OPTIONS
                && !Double.isNaN(table.layout().key(type));
    }

    /**
     * The range that the lattice covers: that of a sample's value differences, less its outliers, and a little more.
     */
    private Range usualDifferences() {
        double[] differences = IntStream.range(0, Math.min(SAMPLE, distinct.size()))
                .mapToObj(i -> distinct.type(i * Math.max(1, distinct.size() / SAMPLE)))
                .filter(this::isEligible)
                .map(PlayerType::withoutOffset)
                .flatMapToDouble(type ->
                        IntStream.range(1, type.options()).mapToDouble(option -> type.value(option) - type.value(0)))
                .sorted()
                .toArray();
        if (differences.length == 0) {
            return Range.ZERO;
        }
        double low = differences[differences.length / 200];
        double high = differences[differences.length - 1 - differences.length / 200];
        return new Range(low - (high - low) / 8, high + (high - low) / 8);
    }

    private int place(int typeId, PlayerType type) {
        Menu menu = bundlesAMenu > 1 && isEligible(type) ? menuOf(typeId, type) : null;
        return menu == null ? ALONE : slotIn(menu, type.withoutOffset());
    }

    private int slotIn(Menu menu, PlayerType type) {
        if (!(Math.abs(type.value(0)) <= OUTSIZE * usual.magnitude() && usual.width() > 1e-100)) {
            return ALONE;
        }
        double stepsAUnit = menu.steps / usual.width();
        int slot = 0;
        for (int option = 1; option < type.options(); option++) {
            double along = (type.value(option) - type.value(0) - usual.low()) * stepsAUnit;
            if (!(along >= 0 && along < menu.steps)) {
                return ALONE;
            }
            slot = slot * menu.steps + (int) along;
        }
        return menu.firstSlot + slot;
    }

    private @Nullable Menu menuOf(int typeId, PlayerType type) {
        for (int i = 0; i < menus.size(); i++) {
            if (menus.get(i).example.sharesOptionsWith(type)) {
                return menus.get(i);
            }
        }
        if (menus.size() == MOST_MENUS) {
            return null;
        }
        int steps = (int) Math.pow(bundlesAMenu, 1.0 / Math.max(1, type.options() - 1));
        menus.add(new Menu(typeId, distinct.type(typeId), steps, 1 + menus.size() * bundlesAMenu));
        return menus.get(menus.size() - 1);
    }

    private void describe(Menu menu, int[] firsts, int[] typeCounts, int[] seats) {
        int options = menu.example.options();

        double side = usual.width() / menu.steps;
        for (int slot = menu.firstSlot; slot < menu.firstSlot + bundlesAMenu; slot++) {
            if (typeCounts[slot] > 0) {
                double[] least = new double[options];
                for (int option = options - 1, rest = slot - menu.firstSlot; option > 0; option--, rest /= menu.steps) {
                    least[option] = usual.low() + rest % menu.steps * side;
                }
                double largestValue = (OUTSIZE + 1) * usual.magnitude();
                bundles.add(new TypeBundle(
                        menu.example,
                        table.start(menu.typeId),
                        least,
                        side,
                        largestValue,
                        seats[slot],
                        firsts[slot],
                        typeCounts[slot]));
            }
        }
    }
}
