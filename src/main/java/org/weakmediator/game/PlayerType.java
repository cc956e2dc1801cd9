package org.weakmediator.game;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One player's private type. Her <em>options</em> are the actions open to her, in the game's order, each with her own
 * value. Her <em>traits</em> are whatever else the kind of game asks for.
 *
 * <p>A type may be a view into a crowd's arrays, but it shows only its own part of them.
 */
public final class PlayerType {
    /** Values smaller than this round by under 10^-13, so nothing is gained by taking an offset from them. */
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

    /** Only a {@link Crowd.Cursor} moves a view after it is made. */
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
     * A type for a {@link CustomGame}. Types for the other games come from a {@link TypeReader}, which checks limits.
     *
     * @param actions the actions open to her, ascending
     * @param values her value for each of those, or empty when all are 0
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

    public int options() {
        return menu.length;
    }

    public int action(int option) {
        return menu[option];
    }

    /** Negative when the action is not open to her. */
    public int optionOf(int action) {
        // Most menus have no gaps, and then need no search.
        int guess = menu.length == 0 ? -1 : action - menu[0];
        return guess >= 0 && guess < menu.length && menu[guess] == action ? guess : Arrays.binarySearch(menu, action);
    }

    public boolean hasValues() {
        return traitsStart != start;
    }

    public double value(int option) {
        return hasValues() ? numbers[start + Objects.checkIndex(option, menu.length)] - offset : 0;
    }

    /**
     * The same preferences, less any large offset that her best values share. Beside a value of 10^15, a double cannot
     * hold a cost of 0.01, so choices are made with this view. It is good for as long as this type is.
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

    public int traits() {
        return end - traitsStart;
    }

    public double trait(int index) {
        return numbers[traitsStart + Objects.checkIndex(index, traits())];
    }

    /** A quick test that may miss: true means that the two have the same options. */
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
