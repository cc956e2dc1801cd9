package org.weakmediator.game;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every seat's report. A <em>row</em> is a run of consecutive seats with one report. Rows lie in pages of primitive
 * arrays, so that ten million of them need neither ten million objects nor one huge array.
 */
public final class Crowd {
    private static final int PAGE_BITS = 13;
    private static final int PAGE_ROWS = 1 << PAGE_BITS;

    private final Page[] pages;
    private final int rows;
    private final int seats;
    private final int maxOptions;
    private final @Nullable PlayerType absent;

    private Crowd(Page[] pages, int rows, int seats, int maxOptions, @Nullable PlayerType absent) {
        this.pages = pages;
        this.rows = rows;
        this.seats = seats;
        this.maxOptions = maxOptions;
        this.absent = absent;
    }

    public static Builder builder(Game game) {
        return new Builder(game);
    }

    /** The same reports, with each ⊥ seat playing the given type. */
    public Crowd withAbsent(@Nullable PlayerType type) {
        return new Crowd(pages, rows, seats, Math.max(maxOptions, type == null ? 0 : type.options()), type);
    }

    public int rows() {
        return rows;
    }

    public int seats() {
        return seats;
    }

    /** The most options that any row has. */
    public int maxOptions() {
        return maxOptions;
    }

    public int firstSeat(int row) {
        return pages[row >>> PAGE_BITS].firstSeat[row & (PAGE_ROWS - 1)];
    }

    public int count(int row) {
        int[] firstSeat = pages[row >>> PAGE_BITS].firstSeat;
        int slot = row & (PAGE_ROWS - 1);
        return firstSeat[slot + 1] - firstSeat[slot];
    }

    /** False for ⊥ and for empty seats. */
    public boolean reported(int row) {
        return pages[row >>> PAGE_BITS].menus[row & (PAGE_ROWS - 1)] != null;
    }

    /** The type that the row plays: its report, or else the absent type. Null when it adds nothing. */
    public @Nullable PlayerType type(int row) {
        return plays(row) ? playing(row) : null;
    }

    public boolean plays(int row) {
        return absent != null || reported(row);
    }

    /** The type of a row that {@link #plays}. Hot loops use it: with one exit, the view is not allocated. */
    public PlayerType playing(int row) {
        Page page = pages[row >>> PAGE_BITS];
        int slot = row & (PAGE_ROWS - 1);
        int[] menu = page.menus[slot];
        if (menu == null) {
            return Objects.requireNonNull(absent);
        }
        return new PlayerType(menu, page.numbers, page.start[slot], page.valued[slot], page.start[slot + 1]);
    }

    private static final class Page {
        final int[] @Nullable [] menus;
        final boolean[] valued;
        final int[] start;
        final int[] firstSeat;
        double[] numbers;

        Page(int capacity, int expectedNumbers) {
            menus = new int[capacity][];
            valued = new boolean[capacity];
            start = new int[capacity + 1];
            firstSeat = new int[capacity + 1];
            numbers = new double[expectedNumbers];
        }
    }

    /** Takes reports in seat order. Seats left over at the end are empty. */
    public static final class Builder {
        private final int seats;
        private final int[] allActions;
        private final Map<IntBuffer, int[]> menus = new HashMap<>();
        private final List<Page> pages = new ArrayList<>();
        private Page page;
        private int rows;
        private int seatsTaken;
        private int used;
        private int maxOptions;

        private Builder(Game game) {
            seats = game.seats();
            allActions = IntStream.range(0, game.actions().size()).toArray();
            page = new Page(Math.min(PAGE_ROWS, seats), 16);
            pages.add(page);
        }

        public int seatsTaken() {
            return seatsTaken;
        }

        /** Gives the next {@code count} seats this type, or ⊥ for null. */
        public Builder add(@Nullable PlayerType type, int count) {
            begin(count);
            if (type == null) {
                return finish(null, false, count);
            }
            if (type.action(type.options() - 1) >= allActions.length) {
                throw new IllegalArgumentException("A type has an action that the game lacks.");
            }
            int values = type.hasValues() ? type.options() : 0;
            reserve(values + type.traits());
            for (int option = 0; option < values; option++) {
                page.numbers[used++] = type.value(option);
            }
            for (int i = 0; i < type.traits(); i++) {
                page.numbers[used++] = type.trait(i);
            }
            return finish(shared(type.menu()), type.hasValues(), count);
        }

        /** Like {@link #add}, for the next report in a buffer of {@link PackedTypes}. */
        public Builder addPacked(ByteBuffer in, int count) {
            begin(count);
            int flags = in.get();
            if (flags == 0) {
                return finish(null, false, count);
            }
            int[] menu = (flags & PackedTypes.RESTRICTED) != 0 ? shared(PackedTypes.readMenu(in)) : allActions;
            boolean valued = (flags & PackedTypes.VALUED) != 0;
            copyDoubles(in, valued ? menu.length : 0);
            copyDoubles(in, (flags & PackedTypes.TRAITS) != 0 ? PackedTypes.readVarint(in) : 0);
            return finish(menu, valued, count);
        }

        public Crowd build() {
            if (seatsTaken < seats) {
                add(null, seats - seatsTaken);
            }
            return new Crowd(pages.toArray(Page[]::new), rows, seats, maxOptions, null);
        }

        private void begin(int count) {
            if (count < 1 || count > seats - seatsTaken) {
                throw new IllegalArgumentException("A row takes from one seat to all that are left of " + seats + ".");
            }
            if (rows == pages.size() * PAGE_ROWS) {
                if (used < page.numbers.length) {
                    page.numbers = Arrays.copyOf(page.numbers, used);
                }
                page = new Page(PAGE_ROWS, used);
                page.firstSeat[0] = seatsTaken;
                pages.add(page);
                used = 0;
            }
        }

        private Builder finish(int @Nullable [] menu, boolean valued, int count) {
            int slot = rows++ & (PAGE_ROWS - 1);
            seatsTaken += count;
            page.menus[slot] = menu;
            page.valued[slot] = valued;
            page.start[slot + 1] = used;
            page.firstSeat[slot + 1] = seatsTaken;
            maxOptions = Math.max(maxOptions, menu == null ? 0 : menu.length);
            return this;
        }

        private void copyDoubles(ByteBuffer in, int count) {
            reserve(count);
            for (int i = 0; i < count; i++) {
                page.numbers[used++] = in.getDouble();
            }
        }

        private void reserve(int more) {
            if (used + more > page.numbers.length) {
                page.numbers = Arrays.copyOf(page.numbers, Math.max(used + more, used + used / 2));
            }
        }

        private int[] shared(int[] menu) {
            return menu.length == allActions.length
                    ? allActions
                    : menus.computeIfAbsent(IntBuffer.wrap(menu), key -> menu);
        }
    }
}
