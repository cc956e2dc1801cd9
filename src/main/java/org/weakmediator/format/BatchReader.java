package org.weakmediator.format;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.csv.CsvBatchReader;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchBytes;
import org.weakmediator.format.input.BatchWarnings;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.PlayerType;

/** Reads many reports from one stream, without holding them. */
public final class BatchReader {
    private BatchReader() {}

    public enum Format {
        NDJSON,
        CSV
    }

    @FunctionalInterface
    public interface Sink {
        /** @param type null for an opt-out */
        void accept(@Nullable String ref, @Nullable PlayerType type, int count);

        /** Told, before more bytes are parsed, about how many the unfinished line has. The reader's memory follows that. */
        default void lineHas(long bytes) {}
    }

    /** From a sink, for a report that it has no room for. The reader adds the line. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final String sentence;

        public TooLarge(String sentence) {
            super(sentence, null, false, false);
            this.sentence = sentence;
        }

        public BadBatchException at(Format format, long line) {
            return BadBatchException.tooLarge(format, line, sentence);
        }
    }

    /**
     * Hands each line to the sink, in order, and leaves the stream open. A later line may still be refused, so the
     * caller keeps nothing until this returns. What the stream or the sink throws passes through, an {@link IOException}
     * as an {@link UncheckedIOException}.
     *
     * @param declared the charset that the sender named; a byte-order mark outranks it
     * @return what the sender should check, as at most 70 sentences of at most 300 characters that repeat no player's
     *     cell; empty when there is nothing
     * @throws BadBatchException for a bad line, or a file with no players
     */
    public static List<String> read(
            InputStream body, Format format, @Nullable Charset declared, DescribedGame game, Sink sink) {
        BatchBytes bytes = BatchBytes.open(body, format, sink::lineHas);
        BatchWarnings warnings = new BatchWarnings();
        long lines = format == Format.CSV
                ? CsvBatchReader.read(bytes, declared, game, sink, warnings)
                : NdjsonBatchReader.read(bytes, declared, game, sink);
        if (lines == 0) {
            throw BadBatchException.empty();
        }
        return warnings.toList();
    }
}
