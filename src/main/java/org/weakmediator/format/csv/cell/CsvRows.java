package org.weakmediator.format.csv.cell;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchFormat;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/** Splits CSV text into rows of trimmed cells, numbered as a spreadsheet would. */
public final class CsvRows {
    private static final CsvMapper MAPPER =
            CsvMapper.builder().enable(CsvReadFeature.TRIM_SPACES).build();
    private static final int MOST_CELLS = 250_000;
    private static final int MOST_MULTILINE = 1000;

    private final JsonParser parser;
    private long number;

    /** A quoted cell with line breaks in it, untrimmed. */
    record Multiline(int column, String text) {
        String firstLine() {
            return text.lines().findFirst().orElse("");
        }

        String lastLine() {
            return text.substring(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
        }

        long lineBreaks() {
            return text.lines().count() - (lastLine().isEmpty() ? 0 : 1);
        }

        Stream<String> linesBetween() {
            return text.lines().limit(lineBreaks()).skip(1);
        }
    }

    /**
     * One row of a CSV file.
     *
     * @param number the row's number in a spreadsheet, from 1
     * @param multiline the first few cells that have line breaks
     * @param lines the number of lines that the row takes in the file
     */
    public record Row(long number, List<String> cells, List<Multiline> multiline, int lines) {
        private static final Row NONE = new Row(0, List.of(), List.of(), 1);

        public boolean isEmpty() {
            return firstFilled() < 0;
        }

        /** The index of the first cell that is not empty, or -1. */
        public int firstFilled() {
            for (int i = 0; i < cells.size(); i++) {
                if (!cells.get(i).isEmpty()) {
                    return i;
                }
            }
            return -1;
        }

        public long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        public Row numbered(long newNumber) {
            return new Row(newNumber, cells, multiline, lines);
        }
    }

    public CsvRows(Reader text, char separator, long rowsBefore) {
        parser = MAPPER.reader(CsvSchema.emptySchema().withColumnSeparator(separator))
                .createParser(text);
        number = rowsBefore;
    }

    /** The first row of a text. It has no cells when its quotes do not pair up. */
    public static Row first(String text, char separator) {
        try {
            Row row = new CsvRows(new StringReader(text), separator, 0).next();
            return row == null ? Row.NONE : row;
        } catch (BadBatchException notCells) {
            return Row.NONE;
        }
    }

    /** The next row, or null after the last. */
    public @Nullable Row next() {
        number++;
        try {
            if (parser.nextToken() == null) {
                return null;
            }
            List<String> cells = new ArrayList<>();
            List<Multiline> multiline = List.of();
            int lines = 1;
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                String cell = parser.getString();
                if (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) {
                    multiline = multiline.isEmpty() ? new ArrayList<>() : multiline;
                    Multiline broken = new Multiline(cells.size(), cell);
                    lines += (int) broken.lineBreaks();
                    if (multiline.size() < MOST_MULTILINE) {
                        multiline.add(broken);
                    }
                }
                cells.add(LooseNames.trim(cell));
                if (cells.size() > MOST_CELLS) {
                    throw BadBatchException.malformed(
                            BatchFormat.CSV, number, "it has more than " + MOST_CELLS + " cells.");
                }
            }
            return new Row(number, cells, multiline, lines);
        } catch (JacksonException unreadable) {
            throw BadBatchException.malformed(
                    BatchFormat.CSV,
                    number,
                    "a quoted cell is not closed, or has text after its closing quote; write a quote inside a cell twice.");
        }
    }
}
