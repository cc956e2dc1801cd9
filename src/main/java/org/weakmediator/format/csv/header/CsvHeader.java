package org.weakmediator.format.csv.header;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weakmediator.format.csv.cell.Column;
import org.weakmediator.format.csv.cell.Columns;
import org.weakmediator.format.csv.cell.CsvRows;
import org.weakmediator.format.csv.cell.RowShapes;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchWarnings;

/**
 * Matches the names in a CSV header to the game's columns, and refuses those that are unknown, ambiguous or repeated.
 */
final class CsvHeader {
    private static final int MOST_NAMED = 10;
    private static final int LONGEST_NAME = 80;
    private static final Pattern NUMBER_OF = Pattern.compile("#\\s*of\\b", Pattern.CASE_INSENSITIVE);

    private CsvHeader() {}

    /**
     * The column for each cell of the header.
     *
     * @param proven whether the row is surely no player's, so that its cells may be quoted
     */
    static List<Column> read(CsvRows.Row row, char separator, boolean proven, Columns known, BatchWarnings warnings) {
        List<Column> columns = new ArrayList<>();
        List<Integer> unknown = new ArrayList<>();
        for (String cell : row.cells()) {
            List<Column> meanings = cell.isEmpty() ? List.of(Column.UNNAMED) : known.find(cell);
            if (meanings.isEmpty() && !cell.startsWith("#")) {
                unknown.add(columns.size());
            }
            columns.add(meanings.isEmpty() ? Column.NOTE : meanings.get(0));
        }
        new RowShapes(columns, separator, warnings).refuseStrayQuotes(row);
        if (!unknown.isEmpty()) {
            throw unknownColumns(row, unknown, proven, known);
        }
        refuseUnclearNames(row, columns, known);
        refuseShadowedNames(row, columns, known);
        warnOfNotes(row, columns, proven, warnings);
        return columns;
    }

    private static BadBatchException unknownColumns(
            CsvRows.Row row, List<Integer> unknown, boolean proven, Columns known) {
        int first = unknown.get(0);
        String field = proven ? shown(row.cells().get(first)) : "";
        String complaint = (field.isEmpty() ? "this" : field) + " is not a column of this game";
        if (unknown.size() > 1) {
            String others = unknown.stream()
                    .skip(1)
                    .limit(MOST_NAMED - 1)
                    .map(i -> "column " + BadBatchException.letters(i) + quoted(row, i, proven))
                    .collect(Collectors.joining(", "));
            complaint += ", nor " + (unknown.size() > 2 ? "are " : "is ") + others
                    + (unknown.size() > MOST_NAMED ? " and " + (unknown.size() - MOST_NAMED) + " more" : "");
        }
        String remedy = "; use " + known.describe() + ", or start " + (unknown.size() > 1 ? "a" : "its")
                + " name with # to have it ignored."
                + (proven ? "" : " If this row is a player, the file has no header; add one above it.");
        return BadBatchException.inCell("invalid-field", row.number(), first, field, complaint + remedy);
    }

    private static void refuseUnclearNames(CsvRows.Row row, List<Column> columns, Columns known) {
        Set<Column> seen = new HashSet<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            if (column.path().isEmpty()) {
                continue;
            }
            List<Column> meanings = known.find(row.cells().get(i));
            if (meanings.size() > 1) {
                String names = meanings.stream().map(Column::name).collect(Collectors.joining(" or "));
                throw refusal(row, i, shown(row.cells().get(i)), "is ambiguous; write " + names);
            }
            if (!seen.add(column)) {
                throw refusal(row, i, column.name(), "is in the header twice; keep one column");
            }
        }
    }

    private static void warnOfNotes(CsvRows.Row row, List<Column> columns, boolean proven, BatchWarnings warnings) {
        boolean counted = columns.stream().anyMatch(column -> column.role() == Column.Role.COUNT);
        // A player may name actions, but a row that also has one of the fixed names, and nothing unknown, is a header.
        boolean named =
                proven || columns.stream().anyMatch(column -> column.path().size() == 1);
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).role() == Column.Role.NOTE) {
                boolean mayCount =
                        !counted && NUMBER_OF.matcher(row.cells().get(i)).lookingAt();
                warnings.ignoredColumn(
                        i,
                        quoted(row, i, named) + " is ignored because its name starts with #."
                                + (mayCount ? " If it gives the number of players in a row, name it count." : ""));
            }
        }
    }

    private static String quoted(CsvRows.Row row, int column, boolean proven) {
        String name = proven ? shown(row.cells().get(column)) : "";
        return name.isEmpty() ? "" : " (" + name + ")";
    }

    /**
     * A header cell as a message may quote it: its first line, shortened, or nothing if that has an email address. A
     * stray quote may have put players in the other lines.
     */
    private static String shown(String cell) {
        String line = cell.lines().findFirst().orElse("");
        int end = line.offsetByCodePoints(0, Math.min(LONGEST_NAME, line.codePointCount(0, line.length())));
        String name = line.substring(0, end).replaceAll("\\p{Cc}", " ") + (end < cell.length() ? "…" : "");
        return HeaderEvidence.holdsAnAddress(line) ? "" : name;
    }

    /**
     * Refuses a fixed name that may also be a bare one, unless the header uses full names such as {@code values.car}.
     * Among bare names, "count" could as well be an action called count.
     */
    private static void refuseShadowedNames(CsvRows.Row row, List<Column> columns, Columns known) {
        boolean usesFullNames = IntStream.range(0, columns.size())
                .anyMatch(i -> columns.get(i).isKeyed()
                        && known.findBare(row.cells().get(i)).isEmpty());
        for (int i = 0; i < columns.size() && !usesFullNames; i++) {
            Column column = columns.get(i);
            List<Column> shadowed =
                    column.path().size() == 1 ? known.findBare(row.cells().get(i)) : List.of();
            if (!shadowed.isEmpty()) {
                String other = shadowed.get(0).name();
                throw refusal(
                        row,
                        i,
                        column.name(),
                        "is ambiguous, since it may mean " + other + "; give the header a column " + other
                                + ", even an empty one");
            }
        }
    }

    private static BadBatchException refusal(CsvRows.Row row, int index, String name, String complaint) {
        return BadBatchException.inCell("invalid-field", row.number(), index, name, name + " " + complaint + ".");
    }
}
