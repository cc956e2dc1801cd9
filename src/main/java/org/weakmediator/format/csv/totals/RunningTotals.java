package org.weakmediator.format.csv.totals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.format.csv.cell.RowNumbers;

/**
 * The running totals of each column of numbers over some rows, for a later row to be compared with. Its memory does not
 * grow with the rows.
 */
final class RunningTotals {
    private final ColumnTotals[] columns;
    private long rows;
    private double seats;

    RunningTotals(int slots) {
        columns = new ColumnTotals[slots];
        Arrays.setAll(columns, slot -> new ColumnTotals());
    }

    RunningTotals(RunningTotals other) {
        columns = Arrays.stream(other.columns).map(ColumnTotals::copy).toArray(ColumnTotals[]::new);
        rows = other.rows;
        seats = other.seats;
    }

    long rows() {
        return rows;
    }

    void add(RowNumbers row) {
        double count = row.count();
        rows++;
        seats += count;
        for (int slot = 0; slot < columns.length; slot++) {
            if (row.has(slot)) {
                columns[slot].add(row.value(slot), row.decimals(slot), row.isCount(slot) ? 1 : count);
            }
        }
    }

    /** Compares each of a row's numbers with its column's sum and mean. */
    TotalsMatch match(RowNumbers row) {
        TotalsMatch match = new TotalsMatch(rows);
        for (int slot = 0; slot < columns.length && rows > 0; slot++) {
            if (row.has(slot) && row.isCount(slot)) {
                matchCount(columns[slot], row.value(slot), row.decimals(slot), match);
            } else if (row.has(slot)) {
                matchValue(columns[slot], row.value(slot), row.decimals(slot), match);
            }
        }
        return match;
    }

    /** Whether each of a row's numbers is its column's least or greatest. */
    boolean hasExtremes(RowNumbers row) {
        return rows > 1
                && IntStream.range(0, columns.length)
                        .allMatch(slot -> !row.has(slot) || columns[slot].hasExtreme(row.value(slot)));
    }

    private void matchCount(ColumnTotals column, double count, int decimals, TotalsMatch match) {
        if (count == seats || count == rows || column.offSum(count) == 0) {
            match.countIsSum(rows > 1 && count > 1 ? ColumnTotals.log2(count) : 0);
        } else if (column.offMean(count, rows, (double) rows) <= ColumnTotals.rounding(decimals)) {
            match.countIsMean();
        } else {
            match.miss();
        }
    }

    private void matchValue(ColumnTotals column, double value, int decimals, TotalsMatch match) {
        double offSum = column.offSum(value);
        double offMean = column.offMean(value, rows, seats);
        boolean isMean = offMean <= ColumnTotals.rounding(decimals);
        if (offSum <= column.roundingOfSum(decimals) && !(isMean && offMean < offSum)) {
            match.isSum(column.bitsOfSum(value, decimals, offSum), offSum == 0, column.isDwarfedBy(value));
        } else if (isMean) {
            match.isMean(column.bitsOfMean(value, decimals), offMean == 0, decimals - column.mostDecimals());
        } else {
            match.miss();
        }
    }
}
