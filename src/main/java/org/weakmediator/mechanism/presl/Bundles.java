package org.weakmediator.mechanism.presl;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Permitted;

/**
 * Kinds that differ only by a little in their values. While a cell is wide, one look at a bundle stands for a look at
 * each member. Bundles only ever widen the bounds, so they save time and cannot change what the search finds.
 *
 * <p>A type with no traits has the utility value + a term that all such types share, and adding a constant to her values
 * changes no choice. So a bundle keeps the range of each value less the first.
 */
final class Bundles {
    private static final int MEMBERS_A_BUNDLE = 32;
    private static final int MOST_BUNDLES = 1 << 15;
    private static final int MOST_OPTIONS = 5;
    private static final int MOST_MENUS = 8;
    private static final int SAMPLE = 512;

    /** Far above the few roundings by which a member's own comparisons can differ from her bundle's. */
    private static final double ROUNDING = 1e-12;

    private final ShareTable table;
    private final List<Menu> menus = new ArrayList<>();
    private final List<Bundle> bundles = new ArrayList<>();
    private final int[] members;
    private final int loners;

    /** The bundles of the types with one set of options, on a grid of their value differences. */
    private record Menu(
            PlayerType example,
            PlayerType valueless,
            int side,
            @Nullable Bundle[] cells) {}

    static final class Bundle {
        private final PlayerType valueless;
        private final int sharesStart;
        private final int index;
        private final double[] least;
        private final double[] most;
        private double largestFirstValue;
        private int seats;
        private int kinds;
        private int end;

        private Bundle(PlayerType valueless, int sharesStart, int index) {
            this.valueless = valueless;
            this.sharesStart = sharesStart;
            this.index = index;
            least = new double[valueless.options()];
            most = new double[least.length];
            Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
            Arrays.fill(most, 1, most.length, Double.NEGATIVE_INFINITY);
        }

        int kinds() {
            return kinds;
        }

        /** The box's bounds, widened to cover every member. */
        private void widen(double[] lowest, double[] highest, double slack) {
            for (int option = 0; option < least.length; option++) {
                double values = largestFirstValue + Math.abs(least[option]) + Math.abs(most[option]);
                double margin = ROUNDING * (values + slack + Math.abs(lowest[option]) + Math.abs(highest[option]));
                lowest[option] += least[option] - margin;
                highest[option] += most[option] + margin;
            }
        }

        private void admit(PlayerType type, int count) {
            for (int option = 1; option < least.length; option++) {
                double difference = type.value(option) - type.value(0);
                least[option] = Math.min(least[option], difference);
                most[option] = Math.max(most[option], difference);
            }
            largestFirstValue = Math.max(largestFirstValue, Math.abs(type.value(0)));
            seats += count;
            kinds++;
        }
    }

    /** Looks at bundles over one box. Used by one thread. */
    static final class Viewer implements Game.PayoffBounds {
        private final Game.PayoffBounds box;
        private final double slack;
        private final Permitted permitted;
        private @Nullable Bundle viewed;
        private boolean blurred;

        Viewer(Game.PayoffBounds box, double slack) {
            this.box = box;
            this.slack = slack;
            this.permitted = new Permitted(slack, MOST_OPTIONS);
        }

        /** Whether all its members have one permitted set, all over the box. */
        boolean isSettled(Bundle bundle) {
            viewed = bundle;
            return permitted.over(this, bundle.valueless);
        }

        /** Whether the last bundle's own spread is much of the doubt, so that its members are worth asking. */
        boolean isBlurred() {
            return blurred;
        }

        /** Adds the last bundle's seats, with every option that one of them may be permitted. */
        void addTo(Groups groups) {
            Bundle bundle = Objects.requireNonNull(viewed);
            groups.add(bundle.sharesStart, permitted.firstWord(), null, bundle.seats);
        }

        @Override
        public void fill(PlayerType type, double[] lowest, double[] highest) {
            box.fill(type, lowest, highest);
            double forOne = widest(lowest, highest, type.options());
            Objects.requireNonNull(viewed).widen(lowest, highest, slack);
            blurred = !(widest(lowest, highest, type.options()) < 3 * forOne);
        }

        private static double widest(double[] lowest, double[] highest, int options) {
            double widest = 0;
            for (int option = 0; option < options; option++) {
                widest = Math.max(widest, highest[option] - lowest[option]);
            }
            return widest;
        }
    }

    Bundles(ShareTable table) {
        this.table = table;
        Census census = table.census();
        IntFunction<PlayerType> types = census.cursor();
        Range usual = usualDifferences();
        int[] bundleOf = new int[census.kinds()];
        int alone = 0;
        for (int kind = 0; kind < bundleOf.length; kind++) {
            Bundle bundle = place(kind, types.apply(kind), usual);
            bundleOf[kind] = bundle == null ? -1 : bundle.index;
            alone += bundle == null ? 1 : 0;
        }
        loners = alone;
        members = new int[bundleOf.length];
        int[] next = new int[bundles.size() + 1];
        int end = loners;
        for (Bundle bundle : bundles) {
            next[bundle.index + 1] = end;
            end += bundle.kinds;
            bundle.end = end;
        }
        for (int kind = 0; kind < bundleOf.length; kind++) {
            members[next[bundleOf[kind] + 1]++] = kind;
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
        opened.forEach(bundle -> all.put(members, bundle.end - bundle.kinds, bundle.kinds));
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
        // A caller's own utility may read the values, so only the built-in games are known to have the shared term.
        return type.traits() == 0
                && type.options() <= MOST_OPTIONS
                && table.axes().game() instanceof DescribedGame
                && !Double.isNaN(table.axes().key(type));
    }

    /** Spans all but the outliers of a sample. */
    private Range usualDifferences() {
        Census census = table.census();
        double[] differences = IntStream.range(0, Math.min(SAMPLE, census.kinds()))
                .mapToObj(i -> census.type(i * Math.max(1, census.kinds() / SAMPLE)))
                .filter(this::isEligible)
                .flatMapToDouble(type ->
                        IntStream.range(1, type.options()).mapToDouble(option -> type.value(option) - type.value(0)))
                .sorted()
                .toArray();
        int outliers = differences.length / 100;
        return differences.length == 0
                ? Range.ZERO
                : new Range(differences[outliers], differences[differences.length - 1 - outliers]);
    }

    private @Nullable Bundle place(int kind, PlayerType type, Range usual) {
        Menu menu = table.census().kinds() >= 2 * MEMBERS_A_BUNDLE && isEligible(type) ? menuOf(kind, type) : null;
        if (menu == null) {
            return null;
        }
        double cellsAUnit = menu.side / usual.width();
        int cell = 0;
        for (int option = 1; option < type.options(); option++) {
            int along = (int) ((type.value(option) - type.value(0) - usual.low()) * cellsAUnit);
            cell = cell * menu.side + Math.max(0, Math.min(menu.side - 1, along));
        }
        Bundle bundle = menu.cells[cell];
        if (bundle == null) {
            bundle = new Bundle(menu.valueless, table.start(kind), bundles.size());
            menu.cells[cell] = bundle;
            bundles.add(bundle);
        }
        bundle.admit(type, table.census().count(kind));
        return bundle;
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
        int differences = type.options() - 1;
        int side = (int) Math.pow(
                Math.min(MOST_BUNDLES, table.census().kinds() / MEMBERS_A_BUNDLE), 1.0 / Math.max(1, differences));
        PlayerType valueless = PlayerType.of(
                IntStream.range(0, type.options()).map(type::action).toArray(), new double[0]);
        menus.add(new Menu(table.census().type(kind), valueless, side, new Bundle[(int) Math.pow(side, differences)]));
        return menus.get(menus.size() - 1);
    }
}
