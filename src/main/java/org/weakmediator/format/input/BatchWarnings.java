package org.weakmediator.format.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Collects the warnings that a batch's sender should check. None repeats a player's cell, and their number is bounded
 * however long the file is.
 */
public final class BatchWarnings {
    private static final int MOST_ON_ROWS = 10;
    private static final int MOST_ON_COLUMNS = 40;

    private final List<String> onRows = new ArrayList<>();
    private final List<String> onColumns = new ArrayList<>();
    private long moreOnRows;
    private long moreOnColumns;
    private int firstUnlistedColumn;

    /** Adds a warning about a row. The sentence continues "Row 7". */
    public void row(long row, String sentence) {
        if (onRows.size() < MOST_ON_ROWS) {
            onRows.add("Row " + row + " " + sentence);
        } else {
            moreOnRows++;
        }
    }

    /**
     * Adds a warning for each of the few rows that only the file's end can judge. They are never left out for earlier
     * ones.
     */
    public void lastRows(List<Long> rows, String sentence) {
        rows.forEach(row -> onRows.add("Row " + row + " " + sentence));
    }

    /**
     * Adds a warning that is given once for the whole file, at an example cell. It comes first, and is never left out.
     */
    public void cell(long row, int column, String sentence) {
        onRows.add(0, "Row " + row + ", column " + BadBatchException.letters(column) + ": " + sentence);
    }

    /** Adds a warning about a column that is ignored. The sentence continues "Column B". */
    public void ignoredColumn(int column, String sentence) {
        if (onColumns.size() < MOST_ON_COLUMNS) {
            onColumns.add("Column " + BadBatchException.letters(column) + sentence);
        } else if (moreOnColumns++ == 0) {
            firstUnlistedColumn = column;
        }
    }

    public List<String> toList() {
        String rows = "More rows have warnings: " + moreOnRows + " in all. Mend those above to see them.";
        String columns = "More columns are ignored because their names start with #: " + moreOnColumns
                + " in all, from column " + BadBatchException.letters(firstUnlistedColumn) + " on.";
        return Stream.of(onRows, onlyIf(moreOnRows > 0, rows), onColumns, onlyIf(moreOnColumns > 0, columns))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> onlyIf(boolean condition, String sentence) {
        return condition ? List.of(sentence) : List.of();
    }
}
