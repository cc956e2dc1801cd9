package org.weakmediator.format;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.csv.CsvBatchReader;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchBytes;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.format.input.BatchSink;
import org.weakmediator.format.input.BatchWarnings;
import org.weakmediator.game.spi.SessionGame;

/**
 * Reads a batch of reports from a stream, as CSV or NDJSON, and hands them on line by line without holding the whole
 * file.
 */
public final class BatchReader {
    private BatchReader() {}

    /**
     * Hands each line to the sink, in order, and leaves the stream open. A later line may still be refused, so the
     * caller keeps nothing until this returns. What the stream or the sink throws passes through, an
     * {@code IOException} as an {@code UncheckedIOException}.
     *
     * @param declared the charset that the sender named; a byte-order mark outranks it
     * @return what the sender should check, as at most 70 sentences of at most 300 characters that repeat no player's
     *     cell; empty when there is nothing
     * @throws BadBatchException for a bad line, or a file with no players
     */
    public static List<String> read(
            InputStream body, BatchFormat format, @Nullable Charset declared, SessionGame game, BatchSink sink) {
        BatchBytes bytes = BatchBytes.open(body, format, sink::lineHas);
        BatchWarnings warnings = new BatchWarnings();
        long lines = format == BatchFormat.CSV
                ? CsvBatchReader.read(bytes, declared, game, sink, warnings)
                : NdjsonBatchReader.read(bytes, declared, game, sink);
        if (lines == 0) {
            throw BadBatchException.empty();
        }
        return warnings.toList();
    }
}
