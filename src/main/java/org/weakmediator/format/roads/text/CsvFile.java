package org.weakmediator.format.roads.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.csv.cell.CsvRows;
import org.weakmediator.format.csv.cell.LooseNames;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchBytes;

/** Reads a CSV file by the names in its header, whatever its separator is and whatever title stands above it. */
public final class CsvFile {
    private static final int MOST_LEADING_LINES = 100;
    private static final int MOST_LEADING_CHARS = 1 << 21;

    private CsvFile() {}

    private record Header(char separator, int linesAbove, List<String> cells) {}

    /**
     * Hands each row to {@code handler}, except empty rows and comments, which start with {@code #}.
     *
     * @param required the columns that the file must have, each as a list of the names that it may go by
     */
    public static void forEachRow(RoadFile file, List<List<String>> required, Consumer<CsvRow> handler) {
        file.read((text, bytes) -> {
            text.mark(MOST_LEADING_CHARS);
            Header header = findHeader(file, text, required);
            text.reset();
            for (int line = 0; line <= header.linesAbove(); line++) {
                text.readLine();
            }
            readRows(file, header, new CsvRows(text, header.separator(), header.linesAbove() + 1L), bytes, handler);
        });
    }

    private static void readRows(
            RoadFile file, Header header, CsvRows rows, BatchBytes bytes, Consumer<CsvRow> handler) {
        CsvRow.Layout layout = new CsvRow.Layout(file, header.cells(), header.linesAbove() + 1L, header.separator());
        int width = header.cells().size();
        long line = header.linesAbove() + 2L;
        long lastLine = 0;
        long shortRows = 0;
        long fullRows = 0;
        boolean lastIsShort = false;
        for (CsvRows.Row row = next(rows, file, line); row != null; line += row.lines(), row = next(rows, file, line)) {
            bytes.finishedLine(row.number());
            List<String> cells = row.cells();
            if (row.isEmpty() || cells.equals(header.cells()) || isComment(cells, width)) {
                continue;
            }
            if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                throw file.error(
                        line,
                        "it has " + cells.size() + " cells, but the header has " + width
                                + "; put quotes around a cell that holds the separator");
            }
            lastLine = line;
            lastIsShort = cells.size() < width;
            shortRows += lastIsShort ? 1 : 0;
            fullRows += lastIsShort ? 0 : 1;
            handler.accept(new CsvRow(layout, cells, line));
        }
        // Some programs drop the empty cells that end a row, so a short row is suspect only if it alone is short.
        if (lastIsShort && shortRows == 1 && fullRows > 0) {
            throw file.error(lastLine, "it has fewer cells than every row before it, so the file seems cut short");
        }
        layout.checkDecimalMark();
    }

    /** The row that starts on this line, or null at the end. An error in it names the line, as the other errors do. */
    private static CsvRows.@Nullable Row next(CsvRows rows, RoadFile file, long line) {
        try {
            return rows.next();
        } catch (BadBatchException unreadable) {
            String message = String.valueOf(unreadable.getMessage());
            // The text is decoded ahead of the rows, so an error of encoding keeps the line that it gives.
            throw message.startsWith("Row ") ? file.error(line, message.replaceFirst("Row \\d+: ", "")) : unreadable;
        }
    }

    /** A full row may start with {@code #} too, as the street "#3 Road" does. */
    private static boolean isComment(List<String> cells, int width) {
        return cells.get(0).startsWith("#")
                && (cells.size() != width || cells.stream().skip(1).allMatch(String::isEmpty));
    }

    private static Header findHeader(RoadFile file, BufferedReader text, List<List<String>> required)
            throws IOException {
        List<List<String>> fewestMissing = required;
        long closestLine = 1;
        for (int above = 0; above < MOST_LEADING_LINES; above++) {
            String line = text.readLine();
            if (line == null) {
                if (above == 0) {
                    throw file.error("the file is empty");
                }
                break;
            }
            for (char separator : ",;\t|".toCharArray()) {
                List<String> cells = CsvRows.first(line, separator).cells();
                Set<String> names = cells.stream().map(LooseNames::fold).collect(Collectors.toSet());
                List<List<String>> missing = required.stream()
                        .filter(column -> column.stream().map(LooseNames::fold).noneMatch(names::contains))
                        .toList();
                if (missing.isEmpty()) {
                    return new Header(separator, above, cells);
                }
                if (missing.size() < fewestMissing.size()) {
                    fewestMissing = missing;
                    closestLine = above + 1L;
                }
            }
        }
        throw file.error(
                closestLine,
                "the header has no column "
                        + fewestMissing.stream().map(column -> column.get(0)).collect(Collectors.joining(" and no ")));
    }
}
