package org.weakmediator.format.csv;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.csv.cell.AssumedDecimals;
import org.weakmediator.format.csv.cell.CellFlags;
import org.weakmediator.format.csv.cell.CellNumbers;
import org.weakmediator.format.csv.cell.Column;
import org.weakmediator.format.csv.cell.Columns;
import org.weakmediator.format.csv.cell.CsvRows;
import org.weakmediator.format.csv.cell.LooseNames;
import org.weakmediator.format.csv.cell.RowNumbers;
import org.weakmediator.format.csv.cell.RowShapes;
import org.weakmediator.format.csv.header.CsvTable;
import org.weakmediator.format.csv.totals.RowLabels;
import org.weakmediator.format.csv.totals.SummaryRows;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchBytes;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.format.input.BatchSink;
import org.weakmediator.format.input.BatchWarnings;
import org.weakmediator.format.input.DecodedText;
import org.weakmediator.format.input.LineRules;
import org.weakmediator.format.input.ReportTooLargeException;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.game.spi.TypeColumn;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads a batch in CSV, where each row below the header is a report. It turns each row into the JSON of a type, so that
 * CSV and NDJSON are held to the same rules.
 */
public final class CsvBatchReader {
    private static final String TYPE = "type";

    /**
     * About how many characters of the first rows are held back and scanned, to learn the file's decimal mark before
     * any row is read.
     */
    private static final int LOOK_AHEAD = 1 << 18;

    private final List<Column> columns;
    private final RowShapes shapes;
    private final CellNumbers numbers;
    private final RowNumbers rowNumbers;
    private final SummaryRows summaries;
    private final TypeReader types;
    private final LooseNames<String> actions = new LooseNames<>();

    /** The names that each text column may give, by the column's name. */
    private final Map<String, LooseNames<String>> names = new HashMap<>();

    private record Line(@Nullable String ref, @Nullable PlayerType type, int count) {}

    private CsvBatchReader(CsvTable table, SessionGame game, BatchWarnings warnings) {
        columns = table.columns();
        shapes = new RowShapes(columns, table.separator(), warnings);
        numbers = new CellNumbers(table.separator(), new AssumedDecimals(game.valueRange()));
        rowNumbers = new RowNumbers(columns);
        types = new TypeReader(game);
        game.actions().asList().forEach(action -> actions.put(action, action));
        for (TypeColumn column : game.traitColumns()) {
            column.names()
                    .forEach(name -> names.computeIfAbsent(column.path().get(0), field -> new LooseNames<>())
                            .put(name, name));
        }
        summaries = new SummaryRows(new RowLabels(columns, actions), rowNumbers, warnings);
    }

    /** Hands every row that is not empty to the sink, and returns how many there were. */
    public static long read(
            BatchBytes bytes, @Nullable Charset declared, SessionGame game, BatchSink sink, BatchWarnings warnings) {
        CsvTable table =
                CsvTable.find(new DecodedText(bytes, declared, BatchFormat.CSV), bytes, new Columns(game), warnings);
        CsvBatchReader batch = new CsvBatchReader(table, game, warnings);
        HeldRows first = new HeldRows();
        // Each row is read once the next has come, which shows that it is not the last.
        CsvRows.Row previous = null;
        long seen = 0;
        long reports = 0;
        for (CsvRows.Row row = table.rows().next();
                row != null;
                row = table.rows().next()) {
            bytes.finishedLine(row.number());
            batch.shapes.refuseStrayQuotes(row);
            if (row.isEmpty()) {
                continue;
            }
            if (seen < LOOK_AHEAD) {
                seen += batch.observe(row);
                first.add(row);
            } else {
                if (previous == null) {
                    first.drain((held, last) -> batch.take(held, sink, false));
                } else {
                    batch.take(previous, sink, false);
                }
                previous = row;
            }
            reports++;
        }
        if (previous == null) {
            first.drain((held, last) -> batch.take(held, sink, last));
        } else {
            batch.take(previous, sink, true);
        }
        batch.numbers.finish(warnings);
        return reports;
    }

    /** Notes which decimal marks the row's numbers show, and returns its length in characters. */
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

    private void take(CsvRows.Row row, BatchSink sink, boolean last) {
        Line line;
        try {
            line = readRow(row, last);
        } catch (BadBatchException fault) {
            throw summaries.explain(fault, row);
        }
        try {
            sink.accept(line.ref(), line.type(), line.count());
        } catch (ReportTooLargeException refused) {
            throw refused.at(BatchFormat.CSV, row.number());
        }
    }

    private Line readRow(CsvRows.Row row, boolean last) {
        shapes.refuseRagged(row);
        ObjectNode type = JsonNodeFactory.instance.objectNode();
        String ref = null;
        int countAt = -1;
        int optOut = -1;
        boolean givesAName = false;
        int at = 0;
        rowNumbers.clear();
        try {
            for (; at < Math.min(row.cells().size(), columns.size()); at++) {
                String cell = row.cells().get(at);
                Column column = cell.isEmpty() ? Column.NOTE : columns.get(at);
                switch (column.role()) {
                    case REF -> ref = LineRules.ref(cell);
                    case OPT_OUT -> optOut = CellFlags.read(cell, column.name()) ? at : -1;
                    case COUNT -> {
                        readNumber(row, at);
                        countAt = at;
                    }
                    case ALLOWED -> readAllowed(cell, type.putArray(column.name()));
                    case NUMBER -> put(type, column.path(), readNumber(row, at));
                    case TEXT -> {
                        type.put(column.name(), spelling(column, cell));
                        givesAName |= names.containsKey(column.name());
                    }
                    case NOTE, UNNAMED -> {}
                }
            }
            // A row of totals tends to break the limits too, which would be the wrong thing to complain of.
            summaries.check(row, optOut >= 0 || type.has("allowed") || givesAName, last);
            at = countAt;
            int count = LineRules.count(rowNumbers.count());
            if (optOut >= 0 && !type.isEmpty()) {
                at = optOut;
                throw InvalidInputException.invalid(
                        "optOut", "is true, yet the row also has preferences; clear them, or clear optOut");
            }
            return new Line(ref, optOut >= 0 ? null : readType(type, row), count);
        } catch (InvalidInputException invalid) {
            throw BadBatchException.inCell(
                    invalid.code(), row.number(), at, invalid.field(), String.valueOf(invalid.getMessage()));
        }
    }

    private double readNumber(CsvRows.Row row, int at) {
        CellNumbers.Reading reading = numbers.read(row.cells().get(at), columns.get(at), row.number(), at);
        rowNumbers.set(at, reading);
        return reading.value();
    }

    /**
     * The game's own spelling of the name in a cell. A cell that means no name, or several, is left for the game to
     * refuse.
     */
    private String spelling(Column column, String cell) {
        LooseNames<String> known = names.get(column.name());
        List<String> meanings = known == null ? List.of() : known.find(cell);
        return meanings.size() == 1 ? meanings.get(0) : cell;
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
