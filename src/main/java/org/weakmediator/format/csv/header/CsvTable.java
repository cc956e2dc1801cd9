package org.weakmediator.format.csv.header;

import java.io.Reader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weakmediator.format.csv.cell.CellFlags;
import org.weakmediator.format.csv.cell.CellNumbers;
import org.weakmediator.format.csv.cell.Column;
import org.weakmediator.format.csv.cell.Columns;
import org.weakmediator.format.csv.cell.CsvRows;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchBytes;
import org.weakmediator.format.input.BatchWarnings;

/** A CSV file's table, found below whatever title it has: its separator, its columns and the rows that follow. */
public record CsvTable(char separator, List<Column> columns, CsvRows rows) {
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("\"?sep=([^\"\\p{Alnum}])\"?[,;\\s]*", Pattern.CASE_INSENSITIVE);

    // A lone column takes the first, so that its commas can be decimal marks.
    private static final String SEPARATORS = "\t,;|";

    public static CsvTable find(Reader text, BatchBytes bytes, Columns known, BatchWarnings warnings) {
        LeadingLines leading = new LeadingLines(text, bytes);
        if (leading.isBlank()) {
            throw BadBatchException.empty();
        }
        Matcher declared = SEPARATOR_LINE.matcher(leading.line(0));
        HeaderSearch.Candidate found =
                new HeaderSearch(leading, declared.matches() ? declared.group(1) : SEPARATORS, known).find();
        char separator = found.separator();
        CsvRows.Row header = found.row().numbered(leading.rowNumber(found.line(), separator));
        List<Column> columns = CsvHeader.read(header, separator, found.proven(), known, warnings);
        for (int line = 0; line < found.line(); line++) {
            int cell = playersCell(leading.cellsOfLine(line, separator), columns);
            if (cell >= 0) {
                throw BadBatchException.inCell(
                        "malformed-csv",
                        leading.rowNumber(line, separator),
                        cell,
                        columns.get(cell).name(),
                        "this row is above the header, yet it could be a player; move it below the header or delete it.");
            }
        }
        leading.resumeAt(found.line() + header.lines());
        return new CsvTable(separator, columns, new CsvRows(leading, separator, header.number()));
    }

    /** The index of the first cell that holds what a player's would, a number or an opt-out, or else -1. */
    private static int playersCell(List<String> cells, List<Column> columns) {
        for (int i = 0; i < cells.size() && i < columns.size(); i++) {
            Column column = columns.get(i);
            boolean fits = column.holdsNumbers()
                    ? CellNumbers.looksLikeOne(cells.get(i))
                    : column.role() == Column.Role.OPT_OUT && CellFlags.isYes(cells.get(i));
            if (fits) {
                return i;
            }
        }
        return -1;
    }
}
