package org.weakmediator.session.batch;

import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.TypeReader;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns each row into the JSON of a type, so that both formats are held to the same rules. */
final class CsvBatch {
    private static final String TYPE = "type";
    private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum", "average", "mean");

    /** Rows wait until about this many characters behind them have shown which decimal mark the file uses. */
    private static final int LOOK_AHEAD = 1 << 18;

    private final List<Column> columns;
    private final long named;
    private final CellNumbers numbers;
    private final TypeReader types;
    private final LooseNames<String> actions = new LooseNames<>();

    private record Line(@Nullable String ref, @Nullable PlayerType type, int count) {}

    private CsvBatch(CsvTable table, DescribedGame game) {
        columns = table.columns();
        named = columns.stream()
                .filter(column -> column.role() != Column.Role.UNNAMED)
                .count();
        numbers = new CellNumbers(table.separator());
        types = new TypeReader(game);
        game.actions().asList().forEach(action -> actions.put(action, action));
    }

    /** Returns the number of reports. */
    static long read(BatchBytes bytes, @Nullable Charset declared, DescribedGame game, Batches.Sink sink) {
        CsvTable table = CsvTable.find(new DecodedText(bytes, declared, Batches.Format.CSV), bytes, new Columns(game));
        CsvBatch batch = new CsvBatch(table, game);
        Deque<CsvRows.Row> waiting = new ArrayDeque<>();
        long seen = 0;
        long reports = 0;
        for (CsvRows.Row row = table.rows().next();
                row != null;
                row = table.rows().next()) {
            bytes.finishedLine(row.number());
            if (row.isEmpty()) {
                continue;
            }
            if (seen < LOOK_AHEAD) {
                seen += batch.observe(row);
            } else {
                batch.drain(waiting, sink);
            }
            waiting.add(row);
            reports++;
        }
        if (reports > 1) {
            batch.refuseFooter(waiting.getLast());
        }
        batch.drain(waiting, sink);
        return reports;
    }

    private int observe(CsvRows.Row row) {
        int size = 0;
        for (int i = 0; i < row.cells().size(); i++) {
            size += 1 + row.cells().get(i).length();
            if (i < columns.size() && columns.get(i).role() == Column.Role.NUMBER) {
                numbers.observe(row.cells().get(i));
            }
        }
        return size;
    }

    private void drain(Deque<CsvRows.Row> waiting, Batches.Sink sink) {
        while (!waiting.isEmpty()) {
            CsvRows.Row row = waiting.remove();
            Line line = readRow(row);
            try {
                sink.accept(line.ref(), line.type(), line.count());
            } catch (Batches.TooLarge refused) {
                throw refused.at(Batches.Format.CSV, row.number());
            }
        }
    }

    private void refuseFooter(CsvRows.Row last) {
        String first = last.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        if (TOTALS.contains(LooseNames.fold(first).replace(":", ""))
                && actions.find(first).isEmpty()) {
            throw BadBatchException.inCell(
                    "malformed-csv",
                    last.number(),
                    last.cells().indexOf(first),
                    "",
                    "the last row looks like a row of totals; delete it, or give that player another ref.");
        }
    }

    private Line readRow(CsvRows.Row row) {
        refuseRagged(row);
        ObjectNode type = JsonNodeFactory.instance.objectNode();
        String ref = null;
        int count = 1;
        int optOut = -1;
        int at = 0;
        try {
            for (; at < Math.min(row.cells().size(), columns.size()); at++) {
                String cell = row.cells().get(at);
                Column column = cell.isEmpty() ? Column.NOTE : columns.get(at);
                switch (column.role()) {
                    case REF -> ref = LineRules.ref(cell);
                    case OPT_OUT -> optOut = CellFlags.read(cell, column.name()) ? at : -1;
                    case COUNT -> count = LineRules.count(numbers.read(cell, column, row.number()));
                    case ALLOWED -> readAllowed(cell, type.putArray(column.name()));
                    case NUMBER -> put(type, column.path(), numbers.read(cell, column, row.number()));
                    case NOTE, UNNAMED -> {}
                }
            }
        } catch (InvalidInputException invalid) {
            throw BadBatchException.inCell(
                    invalid.code(), row.number(), at, invalid.field(), String.valueOf(invalid.getMessage()));
        }
        if (optOut >= 0 && !type.isEmpty()) {
            throw BadBatchException.inCell(
                    "invalid-field",
                    row.number(),
                    optOut,
                    "optOut",
                    "optOut is true, yet the row also has preferences; clear them, or clear optOut.");
        }
        return new Line(ref, optOut >= 0 ? null : readType(type, row), count);
    }

    /** A missing or an extra separator moves cells into the wrong columns, and a file cut short loses its last cells. */
    private void refuseRagged(CsvRows.Row row) {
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
        if (cells.size() < columns.size()
                && columns.subList(0, cells.size()).stream()
                                .filter(c -> c.role() != Column.Role.UNNAMED)
                                .count()
                        < named) {
            throw BadBatchException.inCell(
                    "malformed-csv",
                    row.number(),
                    cells.size(),
                    columns.get(cells.size()).name(),
                    "the row ends after " + cells.size() + " of the header's " + columns.size()
                            + " cells; add a separator for each empty cell, or delete the row if it is no player.");
        }
    }

    private void readAllowed(String cell, ArrayNode allowed) {
        for (String part : cell.split("\\|")) {
            String name = LooseNames.trim(part);
            if (!name.isEmpty()) {
                List<String> meanings = actions.find(name);
                if (meanings.size() != 1) {
                    throw InvalidInputException.invalid(
                            "allowed",
                            meanings.isEmpty()
                                    ? "has a name that is not an action of this game; join the names of actions with |"
                                    : "has a name that is ambiguous between actions; spell it exactly as the game does");
                }
                allowed.add(meanings.get(0));
            }
        }
    }

    private static void put(ObjectNode type, List<String> path, double number) {
        ObjectNode parent = type;
        for (String key : path.subList(0, path.size() - 1)) {
            parent = parent.withObjectProperty(key);
        }
        parent.put(path.get(path.size() - 1), number);
    }

    private PlayerType readType(ObjectNode type, CsvRows.Row row) {
        try {
            return types.read(type, TYPE);
        } catch (InvalidInputException invalid) {
            String field = invalid.field().substring(TYPE.length() + 1).replaceFirst("^allowed\\[\\d+]$", "allowed");
            String sentence = String.valueOf(invalid.getMessage()).substring(TYPE.length() + 1);
            List<String> names = columns.stream().map(Column::name).toList();
            throw BadBatchException.inCell(invalid.code(), row.number(), names.indexOf(field), field, sentence);
        }
    }
}
