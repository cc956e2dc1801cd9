package org.weakmediator.format.csv.cell;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** The numbers of the row being read, for comparing with totals. Each column that holds numbers has a slot. */
public final class RowNumbers {
    /**
     * A number this close to a round one counts as that. Such a difference only breaks a tie, and its many decimals would make a chance match with a total look telling.
     */
    private static final double NEGLIGIBLE = 1e-7;

    private final int[] slotOfColumn;
    private final int countSlot;
    private final double[] values;
    private final int[] decimals;
    private boolean any;

    public RowNumbers(List<Column> columns) {
        slotOfColumn = new int[columns.size()];
        int slots = 0;
        int count = -1;
        for (int i = 0; i < columns.size(); i++) {
            count = columns.get(i).role() == Column.Role.COUNT ? slots : count;
            slotOfColumn[i] = columns.get(i).holdsNumbers() ? slots++ : -1;
        }
        countSlot = count;
        values = new double[slots];
        decimals = new int[slots];
    }

    /** A copy, which keeps the numbers when the next row is read. */
    public RowNumbers(RowNumbers other) {
        slotOfColumn = other.slotOfColumn;
        countSlot = other.countSlot;
        values = other.values.clone();
        decimals = other.decimals.clone();
        any = other.any;
    }

    public void clear() {
        Arrays.fill(values, Double.NaN);
        any = false;
    }

    public void set(int column, CellNumbers.Reading reading) {
        double round = Math.rint(1000 * reading.value()) / 1000;
        boolean nearlyRound = !isCount(slotOfColumn[column])
                && round != reading.value()
                && Math.abs(reading.value() - round) < NEGLIGIBLE;
        values[slotOfColumn[column]] = nearlyRound ? round : reading.value();
        decimals[slotOfColumn[column]] = nearlyRound ? decimalsOf(round) : reading.decimals();
        any = true;
    }

    private static int decimalsOf(double value) {
        return Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
    }

    public boolean isEmpty() {
        return !any;
    }

    public int slots() {
        return values.length;
    }

    public boolean has(int slot) {
        return !Double.isNaN(values[slot]);
    }

    public boolean isCount(int slot) {
        return slot == countSlot;
    }

    public double value(int slot) {
        return values[slot];
    }

    public int decimals(int slot) {
        return decimals[slot];
    }

    /** The row's {@code count}, not yet checked, or 1 if it has none. */
    public double count() {
        return countSlot >= 0 && has(countSlot) ? values[countSlot] : 1;
    }
}
