package org.weakmediator.session.batch;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/** Splits text into rows of trimmed cells, numbered as a spreadsheet would. */
final class CsvRows {
    private static final CsvMapper MAPPER =
            CsvMapper.builder().enable(CsvReadFeature.TRIM_SPACES).build();
    private static final int MOST_CELLS = 250_000;

    private final JsonParser parser;
    private long number;

    record Row(long number, List<String> cells) {
        boolean isEmpty() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    CsvRows(Reader text, char separator, long rowsBefore) {
        parser = MAPPER.reader(CsvSchema.emptySchema().withColumnSeparator(separator))
                .createParser(text);
        number = rowsBefore;
    }

    /** The cells of one line, or none when its quotes do not pair up. */
    static List<String> split(String line, char separator) {
        try {
            Row row = new CsvRows(new StringReader(line), separator, 0).next();
            return row == null ? List.of() : row.cells();
        } catch (BadBatchException notCells) {
            return List.of();
        }
    }

    /** Null after the last row. */
    @Nullable
    Row next() {
        number++;
        try {
            if (parser.nextToken() == null) {
                return null;
            }
            List<String> cells = new ArrayList<>();
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                cells.add(LooseNames.trim(parser.getString()));
                if (cells.size() > MOST_CELLS) {
                    throw BadBatchException.malformed(
                            Batches.Format.CSV, number, "it has more than " + MOST_CELLS + " cells.");
                }
            }
            return new Row(number, cells);
        } catch (JacksonException unreadable) {
            throw BadBatchException.malformed(
                    Batches.Format.CSV,
                    number,
                    "a quoted cell is not closed, or has text after its closing quote; write a quote inside a cell twice.");
        }
    }
}
