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
import org.weakmediator.game.internal.Menus;
import org.weakmediator.game.internal.PackedTypes;
import org.weakmediator.game.spi.Varints;

/**
 * The reports of all the seats of a game, in seat order: what a mechanism runs on. Make one with {@link #builder}.
 *
 * <p>A <em>row</em> is a run of consecutive seats that share one report. Rows and seats are both numbered from 0. Rows
 * lie in pages of primitive arrays, so that ten million of them need neither ten million objects nor one huge array.
 */
public final class Crowd {
    private static final int PAGE_BITS = 13;
    private static final int PAGE_ROWS = 1 << PAGE_BITS;

    private static final int MENU_OVERHEAD_BYTES = 20;
    private static final int MENUS_REMEMBERED = 1 << 15;
    private static final int[] NO_MENU = {};
    private static final double[] NO_NUMBERS = {};

    private final Page[] pages;
    private final int rows;
    private final int seats;
    private final int maxOptions;
    private final @Nullable Page absent;

    private Crowd(Page[] pages, int rows, int seats, int maxOptions, @Nullable Page absent) {
        this.pages = pages;
        this.rows = rows;
        this.seats = seats;
        this.maxOptions = maxOptions;
        this.absent = absent;
    }

    /** Starts a crowd for the game's seats and actions, with no seat taken. */
    public static Builder builder(Game game) {
        return new Builder(game);
    }

    /**
     * The bytes of heap that a crowd may need for this type's menu, its list of allowed actions. It is 0 where menus
     * are shared: when the type allows every action, or the game has so few actions that there are few possible menus.
     */
    public static int menuBytes(Game game, PlayerType type) {
        return Menus.areFew(game) || type.options() == game.actions().size()
                ? 0
                : MENU_OVERHEAD_BYTES + Integer.BYTES * type.options();
    }

    /**
     * A crowd with the same reports, in which each opted-out or empty seat plays the given <em>absent type</em>.
     *
     * @param type null to have those seats add nothing
     */
    public Crowd withAbsent(@Nullable PlayerType type) {
        return new Crowd(
                pages,
                rows,
                seats,
                Math.max(maxOptions, type == null ? 0 : type.options()),
                type == null ? null : Page.of(type));
    }

    /** The number of rows, which together cover every seat. */
    public int rows() {
        return rows;
    }

    /** The number of seats, including opted-out and empty ones. */
    public int seats() {
        return seats;
    }

    /** The most options that any row has. */
    public int maxOptions() {
        return maxOptions;
    }

    /** The number of the row's first seat. */
    public int firstSeat(int row) {
        return pages[row >>> PAGE_BITS].firstSeat[row & (PAGE_ROWS - 1)];
    }

    /** How many seats the row has: at least 1. */
    public int count(int row) {
        int[] firstSeat = pages[row >>> PAGE_BITS].firstSeat;
        int slot = row & (PAGE_ROWS - 1);
        return firstSeat[slot + 1] - firstSeat[slot];
    }

    /** Whether the row's seats reported a type. False for opt-outs and empty seats. */
    public boolean reported(int row) {
        return pages[row >>> PAGE_BITS].menus[row & (PAGE_ROWS - 1)] != null;
    }

    /** The type that the row plays: its report, or else the absent type. Null when it adds nothing. */
    public @Nullable PlayerType type(int row) {
        return plays(row) ? playing(row) : null;
    }

    /** Whether the row's seats take an action: they reported a type, or the crowd has an absent type. */
    public boolean plays(int row) {
        return absent != null || reported(row);
    }

    /**
     * As {@link #type}, for a row that is known to play. In a loop, a {@link #cursor} saves an allocation for each row.
     *
     * @throws NullPointerException for a row that does not {@linkplain #plays play}
     */
    public PlayerType playing(int row) {
        return cursor().playing(row);
    }

    /** A new cursor, for one thread to read many rows' types. */
    public Cursor cursor() {
        return new Cursor();
    }

    /** Reads rows' types with no allocation, for one thread. Each result is overwritten by the next. */
    public final class Cursor {
        private final PlayerType view = new PlayerType(NO_MENU, NO_NUMBERS, 0, false, 0);

        private Cursor() {}

        /**
         * The type that the row plays, valid only until this cursor's next call.
         *
         * @throws NullPointerException for a row that does not {@linkplain Crowd#plays play}
         */
        public PlayerType playing(int row) {
            Page page = pages[row >>> PAGE_BITS];
            int slot = row & (PAGE_ROWS - 1);
            if (page.menus[slot] == null) {
                page = Objects.requireNonNull(absent);
                slot = 0;
            }
            int start = page.start[slot];
            return view.show(
                    Objects.requireNonNull(page.menus[slot]),
                    page.numbers,
                    start >>> 1,
                    (start & 1) != 0,
                    page.start[slot + 1] >>> 1);
        }
    }

    /** Consecutive rows, in parallel arrays. A null menu marks an opted-out or empty row. */
    private static final class Page {
        final int[] @Nullable [] menus;
        // Twice the index of a row's first number, plus one if its numbers begin with values.
        final int[] start;
        final int[] firstSeat;
        double[] numbers;

        Page(int capacity, int expectedNumbers) {
            menus = new int[capacity][];

            start = new int[capacity + 1];
            firstSeat = new int[capacity + 1];
            numbers = new double[expectedNumbers];
        }

        static Page of(PlayerType type) {
            Page page = new Page(1, type.size());
            type.copyNumbers(page.numbers, 0);
            page.set(0, type.menu(), type.hasValues(), type.size());
            return page;
        }

        void set(int slot, int @Nullable [] menu, boolean valued, int end) {
            menus[slot] = menu;
            start[slot] |= valued ? 1 : 0;
            start[slot + 1] = end << 1;
        }
    }

    /** Builds a crowd from reports given in seat order, on one thread. Seats left over at the end are empty. */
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

        /** How many seats have been added so far, which is also the number of the next seat. */
        public int seatsTaken() {
            return seatsTaken;
        }

        /**
         * Gives the next {@code count} seats one report, as one row. The type is not held to the game's limits here:
         * {@link TypeReader} does that.
         *
         * @param type null for an opt-out
         * @throws IllegalArgumentException if the count is below 1 or above the seats left, or the type has an action
         *     that the game lacks
         */
        public Builder add(@Nullable PlayerType type, int count) {
            begin(count);
            if (type == null) {
                return finish(null, false, count);
            }
            if (type.options() > 0 && type.action(type.options() - 1) >= allActions.length) {
                throw new IllegalArgumentException("A type has an action that the game lacks.");
            }
            reserve(type.size());
            type.copyNumbers(page.numbers, used);
            used += type.size();
            return finish(shared(type.menu()), type.hasValues(), count);
        }

        /**
         * Like {@link #add}, for the next report in a buffer that {@link PackedTypes} wrote. It moves the buffer past
         * that report, and trusts its bytes.
         *
         * @throws IllegalArgumentException if the count is below 1 or above the seats left
         */
        public Builder addPacked(ByteBuffer in, int count) {
            begin(count);
            int flags = in.get();
            if (flags == 0) {
                return finish(null, false, count);
            }
            int[] menu = (flags & PackedTypes.RESTRICTED) != 0 ? shared(PackedTypes.readMenu(in)) : allActions;
            boolean valued = (flags & PackedTypes.VALUED) != 0;
            copyDoubles(in, valued ? menu.length : 0);
            copyDoubles(in, (flags & PackedTypes.TRAITS) != 0 ? Varints.read(in) : 0);
            return finish(menu, valued, count);
        }

        /** Finishes the crowd, with any seats that are left over empty and no absent type. */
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
            page.set(slot, menu, valued, used);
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

        /** An array equal to the menu, reused from an earlier row where possible. */
        private int[] shared(int[] menu) {
            // An entry is several times the size of a short menu, so the table must not grow with the reports.
            if (menus.size() == MENUS_REMEMBERED) {
                menus.clear();
            }
            return menu.length == allActions.length
                    ? allActions
                    : menus.computeIfAbsent(IntBuffer.wrap(menu), key -> menu);
        }
    }
}
