package org.weakmediator.session.batch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weakmediator.game.json.Json;

/** The columns that a header row names. */
final class CsvHeader {
    private CsvHeader() {}

    static List<Column> read(CsvRows.Row row, Columns known) {
        List<Column> columns = new ArrayList<>();
        Set<Column> seen = new HashSet<>();
        for (String cell : row.cells()) {
            Column column = cell.isEmpty() ? Column.UNNAMED : resolve(row, columns.size(), known);
            if (!column.path().isEmpty() && !seen.add(column)) {
                throw refusal(row, columns.size(), column.name(), "is in the header twice; keep one column");
            }
            columns.add(column);
        }
        refuseShadowedNames(row, columns, known);
        return columns;
    }

    private static Column resolve(CsvRows.Row row, int index, Columns known) {
        String cell = row.cells().get(index);
        List<Column> meanings = known.find(cell);
        if (meanings.size() == 1) {
            return meanings.get(0);
        }
        if (meanings.size() > 1) {
            String names = meanings.stream().map(Column::name).collect(Collectors.joining(" or "));
            throw refusal(row, index, Json.path("", cell), "is ambiguous; write " + names);
        }
        if (cell.startsWith("#")) {
            return Column.NOTE;
        }
        throw refusal(
                row,
                index,
                Json.path("", cell),
                "is not a column of this game; use " + known.describe()
                        + ", or start its name with # to have it ignored");
    }

    /** Among bare names, "count" could as well be an action called count. */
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
