package org.weakmediator.format.csv.cell;

import java.util.List;
import java.util.regex.Pattern;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchWarnings;

/**
 * Checks that each CSV row has the shape of the header. A separator or a quote out of place moves cells, or swallows
 * whole rows.
 */
public final class RowShapes {
    private static final Pattern BEFORE_COMMA = Pattern.compile("[-+−]?\\d+");
    private static final Pattern AFTER_COMMA = Pattern.compile("\\d+(?:\\.\\d+)?");

    private final List<Column> columns;
    private final char separator;
    private final Pattern splitter;
    private final BatchWarnings warnings;

    /** The number of cells up to the last that has a name. */
    private final int width;

    private int narrowest = Integer.MAX_VALUE;

    /**
     * How well one line of a quoted cell would do as a row, were the quotes ordinary characters. Of its cells in
     * columns of numbers, {@code numbers} are numbers and {@code misfits} are other text.
     */
    private record Fit(boolean wideEnough, int numbers, int misfits) {
        boolean isRow() {
            return wideEnough && misfits == 0;
        }
    }

    public RowShapes(List<Column> columns, char separator, BatchWarnings warnings) {
        this.columns = columns;
        this.separator = separator;
        this.splitter = Pattern.compile(String.valueOf(separator), Pattern.LITERAL);
        this.warnings = warnings;
        int named = columns.size();
        while (named > 0 && columns.get(named - 1).role() == Column.Role.UNNAMED) {
            named--;
        }
        width = named;
    }

    /**
     * Refuses a row that has too few cells, or a filled cell under no name. A missing or an extra separator moves cells
     * into the wrong columns, and a file cut short loses its last cells.
     */
    public void refuseRagged(CsvRows.Row row) {
        List<String> cells = row.cells();
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()
                    && (i >= columns.size() || columns.get(i).role() == Column.Role.UNNAMED)) {
                throw BadBatchException.inCell(
                        "malformed-csv",
                        row.number(),
                        i,
                        "",
                        "this cell has no name in the header; name the column, or put quotes round a cell that holds the separator, as a decimal comma may.");
            }
        }
        if (cells.size() < width) {
            throw BadBatchException.inCell(
                    "malformed-csv",
                    row.number(),
                    cells.size(),
                    columns.get(cells.size()).name(),
                    "the row ends after " + cells.size() + " of the header's " + columns.size()
                            + " cells; add a separator for each empty cell, or delete the row if it is no player.");
        }
        if (cells.size() > columns.size() && separator == ',' && splitsANumber(cells)) {
            warnings.row(
                    row.number(),
                    "has more cells than the header, so a comma may have split a number in two; if so, put quotes round"
                            + " the number.");
        }
        narrowest = Math.min(narrowest, cells.size());
    }

    /**
     * Refuses a quoted cell that seems to have swallowed rows, or warns if that is in doubt. Two ditto marks, or any
     * two stray quotes, make one cell of all that lies between them.
     */
    public void refuseStrayQuotes(CsvRows.Row row) {
        for (CsvRows.Multiline cell : row.multiline()) {
            String first = cell.firstLine();
            String last = cell.lastLine();
            Fit opening = fit(first, cell.column(), 0);
            Fit closing = fit(last, 0, row.cells().size() - 1 - cell.column());
            boolean rowsAtBothEnds = opening.isRow() && closing.isRow();
            boolean dittos = opening.wideEnough()
                    && closing.wideEnough()
                    && LooseNames.trim(splitter.split(first, 2)[0]).isEmpty()
                    && LooseNames.trim(last.substring(last.lastIndexOf(separator) + 1))
                            .isEmpty();
            boolean rowWithin =
                    cell.linesBetween().map(line -> fit(line, 0, 0)).anyMatch(fit -> fit.isRow() && fit.numbers() > 0);
            if (dittos || rowWithin || (rowsAtBothEnds && opening.numbers() + closing.numbers() > 0)) {
                throw BadBatchException.inCell(
                        "malformed-csv",
                        row.number(),
                        cell.column(),
                        "",
                        "a quote here takes in text that has the shape of rows, as a ditto mark would; delete the quote"
                                + " or write out what it stands for. If the text is one cell, remove its line breaks.");
            }
            if (rowsAtBothEnds && cell.text().indexOf(separator) >= 0) {
                warnings.row(
                        row.number(),
                        "has a quoted cell of several lines in column " + BadBatchException.letters(cell.column())
                                + ", which is read as one cell; if those lines are players, delete the quotes.");
            }
        }
    }

    private Fit fit(String line, int cellsBefore, int cellsAfter) {
        String[] pieces = splitter.split(line, width + 1);
        int numbers = 0;
        int misfits = 0;
        for (int i = 0; i < pieces.length && cellsBefore + i < width; i++) {
            String piece = LooseNames.trim(pieces[i].replace("\"", ""));
            if (columns.get(cellsBefore + i).holdsNumbers() && !piece.isEmpty()) {
                boolean number = CellNumbers.looksLikeOne(piece);
                numbers += number ? 1 : 0;
                misfits += number ? 0 : 1;
            }
        }
        return new Fit(cellsBefore + pieces.length + cellsAfter >= width, numbers, misfits);
    }

    /**
     * Whether an unquoted comma seems to have split a number in a row with extra cells. If the last column is empty,
     * such a comma pushes only an empty cell past the header's end, so the row is not refused.
     */
    private boolean splitsANumber(List<String> cells) {
        for (int i = 0; i < width; i++) {
            String before = cells.get(i);
            String after = cells.get(i + 1);
            // Some programs end every row with a separator, and their rows are all as wide.
            boolean odd = cells.size() > narrowest || (before.startsWith("-") && after.length() == 3);
            if (odd
                    && columns.get(i).holdsNumbers()
                    && BEFORE_COMMA.matcher(before).matches()
                    && AFTER_COMMA.matcher(after).matches()) {
                return true;
            }
        }
        return false;
    }
}
