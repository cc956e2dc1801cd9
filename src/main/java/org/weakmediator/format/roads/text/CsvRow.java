package org.weakmediator.format.roads.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weakmediator.format.csv.cell.AssumedDecimals;
import org.weakmediator.format.csv.cell.CellFlags;
import org.weakmediator.format.csv.cell.CellNumbers;
import org.weakmediator.format.csv.cell.Column;
import org.weakmediator.format.csv.cell.LooseNames;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchWarnings;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.json.Json;

/**
 * One row of a {@link CsvFile}. Each method takes the names that a column may go by, and reads the first of them that
 * has a value in this row. Case, spaces and underscores in a name do not matter.
 */
public final class CsvRow {
    private static final Set<String> MISSING = Set.of("NaN", "nan", "NULL", "null", "None", "NA", "N/A", "n/a", "#N/A");
    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("(-?\\d+)[.,]0{1,2}");

    private final Layout layout;
    private final List<String> cells;
    private final long line;

    /** What the rows of a file share: where each column is, and which decimal mark the numbers have shown. */
    static final class Layout {
        private final RoadFile file;
        private final List<String> header;
        private final long headerLine;
        private final CellNumbers numbers;
        private final Map<String, Integer> indices = new HashMap<>();

        Layout(RoadFile file, List<String> header, long headerLine, char separator) {
            this.file = file;
            this.header = header.stream().map(LooseNames::fold).toList();
            this.headerLine = headerLine;
            this.numbers = new CellNumbers(separator, new AssumedDecimals(null));
        }

        /** Refuses a number like 1.200 that was read as a decimal, if the whole file makes thousands more likely. */
        void checkDecimalMark() {
            try {
                numbers.finish(new BatchWarnings());
            } catch (BadBatchException ambiguous) {
                throw file.error(
                        ambiguous.line(), String.valueOf(ambiguous.getMessage()).replaceFirst("^Row [^:]*: ", ""));
            }
        }

        private int indexOf(String name) {
            String folded = LooseNames.fold(name);
            if (header.indexOf(folded) != header.lastIndexOf(folded)) {
                throw file.error(headerLine, "the header has two columns " + name + "; remove one");
            }
            return header.indexOf(folded);
        }
    }

    CsvRow(Layout layout, List<String> cells, long line) {
        this.layout = layout;
        this.cells = cells;
        this.line = line;
    }

    /** The line of the file on which the row starts. */
    public long line() {
        return line;
    }

    /** The cell's text, which is empty for a missing value such as {@code NaN}. */
    public String text(String... names) {
        return cell(filled(names));
    }

    /** The cell as an identifier. Data frames write 12 as 12.0 in a column with gaps, so both are read as 12. */
    public String id(String... names) {
        String text = text(names);
        Matcher whole = WHOLE_WITH_DECIMALS.matcher(text);
        return whole.matches() ? whole.group(1) : text;
    }

    public String requiredId(String... names) {
        String id = id(names);
        if (id.isEmpty()) {
            throw error(names[0] + " is empty");
        }
        return id;
    }

    /** The cell's number, or NaN for a missing value. */
    public double number(String... names) {
        String name = filled(names);
        String cell = cell(name);
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        double value;
        try {
            value = layout.numbers
                    .read(cell, Column.of(Column.Role.NUMBER, name), line, 0)
                    .value();
        } catch (InvalidInputException unreadable) {
            throw error(RoadFile.quote(cell) + ": " + unreadable.getMessage());
        }
        if (Math.abs(value) > Json.LARGEST_NUMBER) {
            throw error(name + " must be at most 1e15 in size, not " + RoadFile.quote(cell));
        }
        return value;
    }

    /** The cell's number, which may not be negative, or NaN for a missing value. */
    public double amount(String... names) {
        double value = number(names);
        if (value < 0) {
            throw error(filled(names) + " must be at least 0, not " + RoadFile.quote(text(names)));
        }
        return value;
    }

    /** The cell as true or false. It must have a value. */
    public boolean flag(String name) {
        try {
            return CellFlags.read(id(name), name);
        } catch (InvalidInputException unreadable) {
            throw error(name + " must be true or false, not " + RoadFile.quote(text(name)));
        }
    }

    public InvalidInputException error(String cause) {
        return layout.file.error(line, cause);
    }

    private String filled(String... names) {
        for (String name : names) {
            if (!cell(name).isEmpty()) {
                return name;
            }
        }
        return names[0];
    }

    private String cell(String name) {
        int index = layout.indices.computeIfAbsent(name, layout::indexOf);
        String cell = index < 0 || index >= cells.size() ? "" : cells.get(index);
        return MISSING.contains(cell) ? "" : cell;
    }
}
