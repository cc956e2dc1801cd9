package org.weakmediator.format.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a batch's suggestions as CSV, a row for each seat. A label that begins like a formula gets a leading
 * apostrophe, so that it stays text.
 */
public final class SuggestionsCsv {
    private final Writer out;

    /** Writes the header. The caller flushes and closes the writer. */
    public SuggestionsCsv(Writer out) {
        this.out = out;
        try {
            out.write("ref,seat,action\r\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void write(@Nullable String ref, int seat, @Nullable String action) throws IOException {
        out.write(CsvEscaping.of(ref) + ',' + seat + ',' + CsvEscaping.of(action) + "\r\n");
    }
}
