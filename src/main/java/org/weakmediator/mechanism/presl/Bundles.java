package org.weakmediator.mechanism.presl;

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
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Pacer;

/**
 * Sorts kinds into {@link Bundle}s, on a lattice of their value differences. While a cell is wide, one look at a bundle
 * stands for a look at each member. Bundles only widen the bounds, so they cannot change what the search finds.
 */
final class Bundles {
    static final int MOST_OPTIONS = 5;

    private static final int MEMBERS_A_BUNDLE = 32;
    private static final int MOST_BUNDLES = 1 << 15;
    private static final int MOST_MENUS = 8;
    private static final int SAMPLE = 512;

    /** A player whose values are this many times the usual differences stays alone, for the sake of the margins. */
    private static final double OUTSIZE = 1e4;

    private static final int ALONE = 0;

    private final ShareTable table;
    private final Census census;
    private final int bundlesAMenu;
    private final Range usual;
    private final List<Menu> menus = new ArrayList<>();
    private final List<Bundle> bundles = new ArrayList<>();
    private final int[] members;
    private final int loners;

    /** The lattice of the types with one set of options. Its slots start at {@code firstSlot}. */
    private record Menu(int kind, PlayerType example, int steps, int firstSlot) {}

    /** @param bundling false leaves every kind alone, for a rule that cannot look at many together */
    Bundles(ShareTable table, boolean bundling, Checkpoint checkpoint) {
        this.table = table;
        census = table.census();
        bundlesAMenu = bundling ? Math.min(MOST_BUNDLES, census.kinds() / MEMBERS_A_BUNDLE) : 0;
        Pacer pacer = new Pacer(checkpoint);
        usual = usualDifferences();
        IntFunction<PlayerType> types = census.cursor();
        int[] slotOf = new int[census.kinds()];
        int[] kinds = new int[1 + MOST_MENUS * bundlesAMenu];
        int[] seats = new int[kinds.length];
        for (int kind = 0; kind < slotOf.length; kind++) {
            pacer.did(1);
            slotOf[kind] = place(kind, types.apply(kind));
            kinds[slotOf[kind]]++;
            seats[slotOf[kind]] += census.count(kind);
        }
        loners = kinds[ALONE];
        int[] next = new int[kinds.length];
        for (int slot = 1; slot < next.length; slot++) {
            next[slot] = next[slot - 1] + kinds[slot - 1];
        }
        menus.forEach(menu -> describe(menu, next, kinds, seats));
        members = new int[slotOf.length];
        for (int kind = 0; kind < slotOf.length; kind++) {
            members[next[slotOf[kind]]++] = kind;
        }
    }

    List<Bundle> all() {
        return bundles;
    }

    /** The kinds that are in no bundle. */
    int[] loners() {
        return Arrays.copyOf(members, loners);
    }

    /** The kinds given, with the members of these bundles. */
    int[] withMembers(int[] kinds, List<Bundle> opened) {
        if (opened.isEmpty()) {
            return kinds;
        }
        IntBuffer all = IntBuffer.allocate(
                        kinds.length + opened.stream().mapToInt(Bundle::kinds).sum())
                .put(kinds);
        opened.forEach(bundle -> all.put(members, bundle.first(), bundle.kinds()));
        return ascending(all.array());
    }

    /** Reading types in the order that they lie in memory is several times quicker. */
    private int[] ascending(int[] kinds) {
        if (kinds.length < members.length / 1000) {
            return kinds;
        }
        BitSet present = new BitSet(members.length);
        Arrays.stream(kinds).forEach(present::set);
        for (int i = 0; i < kinds.length; i++) {
            kinds[i] = present.nextSetBit(i == 0 ? 0 : kinds[i - 1] + 1);
        }
        return kinds;
    }

    private boolean isEligible(PlayerType type) {
        return type.traits() == 0
                && type.options() <= MOST_OPTIONS
                && !Double.isNaN(table.axes().key(type));
    }

    /** Spans a sample, less its outliers, and a little more. */
    private Range usualDifferences() {
        double[] differences = IntStream.range(0, Math.min(SAMPLE, census.kinds()))
                .mapToObj(i -> census.type(i * Math.max(1, census.kinds() / SAMPLE)))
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

    private int place(int kind, PlayerType type) {
        Menu menu = bundlesAMenu > 1 && isEligible(type) ? menuOf(kind, type) : null;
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

    private @Nullable Menu menuOf(int kind, PlayerType type) {
        for (int i = 0; i < menus.size(); i++) {
            if (menus.get(i).example.sharesOptionsWith(type)) {
                return menus.get(i);
            }
        }
        if (menus.size() == MOST_MENUS) {
            return null;
        }
        int steps = (int) Math.pow(bundlesAMenu, 1.0 / Math.max(1, type.options() - 1));
        menus.add(new Menu(kind, census.type(kind), steps, 1 + menus.size() * bundlesAMenu));
        return menus.get(menus.size() - 1);
    }

    private void describe(Menu menu, int[] firsts, int[] kinds, int[] seats) {
        int options = menu.example.options();

        double side = usual.width() / menu.steps;
        for (int slot = menu.firstSlot; slot < menu.firstSlot + bundlesAMenu; slot++) {
            if (kinds[slot] > 0) {
                double[] least = new double[options];
                for (int option = options - 1, rest = slot - menu.firstSlot; option > 0; option--, rest /= menu.steps) {
                    least[option] = usual.low() + rest % menu.steps * side;
                }
                double largestValue = (OUTSIZE + 1) * usual.magnitude();
                bundles.add(new Bundle(
                        menu.example,
                        table.start(menu.kind),
                        least,
                        side,
                        largestValue,
                        seats[slot],
                        firsts[slot],
                        kinds[slot]));
            }
        }
    }
}
