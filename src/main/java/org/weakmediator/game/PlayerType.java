package org.weakmediator.game;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One player's private preferences, which game theory calls her <em>type</em>. Her <em>options</em> are the actions
 * open to her, numbered from 0 in the game's order, each with her own value. Her <em>traits</em> are whatever other
 * numbers the kind of game asks for, such as a weight.
 *
 * <p>A type may be a view into a crowd's arrays, but it shows only its own part of them.
 */
public final class PlayerType {
    /**
     * The size from which {@link #withoutOffset} takes an offset off the values. Smaller values round by under 10^-13,
     * so nothing would be gained.
     */
    private static final double LARGE_VALUE = 1024;

    private int[] menu;
    private double[] numbers;
    private int start;
    private int traitsStart;
    private int end;
    private double offset;

    PlayerType(int[] menu, double[] numbers, int start, boolean valued, int end) {
        this.menu = menu;
        this.numbers = numbers;
        show(menu, numbers, start, valued, end);
    }

    /** Points this view at another type's numbers. Only a {@link Crowd.Cursor} does so after the view is made. */
    PlayerType show(int[] otherMenu, double[] otherNumbers, int otherStart, boolean valued, int otherEnd) {
        // Storing a reference costs a collector barrier, and these seldom change.
        if (menu != otherMenu || numbers != otherNumbers) {
            menu = otherMenu;
            numbers = otherNumbers;
        }
        start = otherStart;
        traitsStart = valued ? otherStart + otherMenu.length : otherStart;
        end = otherEnd;
        return this;
    }

    /**
     * Makes a type for a {@link CustomGame}. Types for the other games come from a {@link TypeReader}, which checks
     * limits.
     *
     * @param actions the indices of the actions open to her, ascending
     * @param values her value for each of those, or empty when all are 0
     * @param traits any other numbers that the game's functions read
     * @throws IllegalArgumentException if there is no action, the actions are negative or do not ascend, the values are
     *     neither empty nor one for each action, or a number is not finite
     */
    public static PlayerType of(int[] actions, double[] values, double... traits) {
        if (actions.length == 0 || (values.length != 0 && values.length != actions.length)) {
            throw new IllegalArgumentException("Give at least one action, and one value for each or none at all.");
        }
        for (int i = 0; i < actions.length; i++) {
            if (actions[i] <= (i == 0 ? -1 : actions[i - 1])) {
                throw new IllegalArgumentException("Give the actions as ascending indices.");
            }
        }
        double[] numbers = Arrays.copyOf(values, values.length + traits.length);
        System.arraycopy(traits, 0, numbers, values.length, traits.length);
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Values and traits must be finite.");
        }
        return new PlayerType(actions.clone(), numbers, 0, values.length > 0, numbers.length);
    }

    /** How many actions are open to her. */
    public int options() {
        return menu.length;
    }

    /** The index in the game's actions of one of her options. */
    public int action(int option) {
        return menu[option];
    }

    /** Which of her options an action of the game is, or a negative number when it is not open to her. */
    public int optionOf(int action) {
        // Most menus have no gaps, and then need no search.
        int guess = menu.length == 0 ? -1 : action - menu[0];
        return guess >= 0 && guess < menu.length && menu[guess] == action ? guess : Arrays.binarySearch(menu, action);
    }

    /** Whether the type stores a value for each option. If not, all her values are 0. */
    public boolean hasValues() {
        return traitsStart != start;
    }

    /** What one of her options is worth to her before the crowd's effect, in the game's unit. */
    public double value(int option) {
        return hasValues() ? numbers[start + Objects.checkIndex(option, menu.length)] - offset : 0;
    }

    /**
     * The same preferences, with any large offset that her best values share taken off all her values. Beside a value
     * of 10^15, a double cannot hold a cost of 0.01, so choices are made with this view. It is valid for as long as
     * this type is.
     */
    public PlayerType withoutOffset() {
        if (offset != 0) {
            return this;
        }
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = start; i < traitsStart; i++) {
            highest = numbers[i] > highest ? numbers[i] : highest;
        }
        if (!hasValues() || Math.abs(highest) < LARGE_VALUE) {
            return this;
        }
        // One huge value among small ones is no offset, and taking it off would blur those.
        int large = 0;
        for (int i = start; i < traitsStart; i++) {
            large += highest < 0 || numbers[i] >= highest / 2 ? 1 : 0;
        }
        return large > 1 ? withOffset(highest) : this;
    }

    /** Undoes {@link #withoutOffset}. */
    PlayerType asReported() {
        return offset == 0 ? this : withOffset(0);
    }

    private PlayerType withOffset(double other) {
        PlayerType view = new PlayerType(menu, numbers, start, hasValues(), end);
        view.offset = other;
        return view;
    }

    /** How many traits she has. */
    public int traits() {
        return end - traitsStart;
    }

    /**
     * One of her traits. The game decides what each index means.
     *
     * @throws IndexOutOfBoundsException unless the index is at least 0 and below {@link #traits}
     */
    public double trait(int index) {
        return numbers[traitsStart + Objects.checkIndex(index, traits())];
    }

    /** A quick test for equal options. True means that the two types have the same; false proves nothing. */
    public boolean sharesOptionsWith(PlayerType other) {
        return menu == other.menu;
    }

    /** How many numbers her values and traits take. */
    int size() {
        return end - start;
    }

    void copyNumbers(double[] to, int at) {
        System.arraycopy(numbers, start, to, at, size());
    }

    int[] menu() {
        return menu;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlayerType type
                && hasValues() == type.hasValues()
                && Arrays.equals(numbers, start, end, type.numbers, type.start, type.end)
                && Arrays.equals(menu, type.menu);
    }

    @Override
    public int hashCode() {
        long hash = menu.length == 0 ? 0 : menu.length + 31L * menu[0] + 961L * menu[menu.length / 2];
        for (int i = start; i < end; i++) {
            hash = Long.rotateLeft((hash ^ Double.doubleToLongBits(numbers[i])) * 0x9E3779B97F4A7C15L, 29);
        }
        return Long.hashCode(hash);
    }

    @Override
    public String toString() {
        return "PlayerType[private]";
    }
}
