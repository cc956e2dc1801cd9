package org.weakmediator.format.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Writes a batch's suggestions as CSV, a row for each seat. A label that begins like a formula gets a leading
 * apostrophe, so that it stays text.
 */
public final class SuggestionsCsv {
    private final Writer out;
    private final boolean withBounds;

    /**
     * Writes the header. The caller flushes and closes the writer.
     *
     * @param withBounds whether there is a column for each seat's own bound
     */
    public SuggestionsCsv(Writer out, boolean withBounds) {
        this.withBounds = withBounds;
        this.out = out;
        try {
            out.write(withBounds ? "ref,seat,action,regretBound\r\n" : "ref,seat,action\r\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void write(@Nullable String ref, int seat, @Nullable String action, @Nullable Double regretBound)
            throws IOException {
        String bound = regretBound == null
                ? ""
                : BigDecimal.valueOf(regretBound).stripTrailingZeros().toPlainString();
        out.write(CsvEscaping.of(ref) + ',' + seat + ',' + CsvEscaping.of(action) + (withBounds ? "," + bound : "")
                + "\r\n");
    }
}
