package org.weakmediator.format.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stream of a batch's bytes, after any byte-order mark. It refuses a workbook, and a line of over 1 MB. It never
 * closes its source.
 */
public final class BatchBytes extends InputStream {
    private static final int LONGEST_LINE_MB = 1;
    private static final int SIGNATURE = 4;

    private final PushbackInputStream in;
    private final BatchFormat format;
    private final LongConsumer lineLength;
    private @Nullable Charset marked;
    private long line;
    private long sinceLine;

    private BatchBytes(InputStream source, BatchFormat format, LongConsumer lineLength) {
        this.lineLength = lineLength;
        this.in = new PushbackInputStream(source, SIGNATURE);
        this.format = format;
    }

    public static BatchBytes open(InputStream source, BatchFormat format, LongConsumer lineLength) {
        BatchBytes bytes = new BatchBytes(source, format, lineLength);
        try {
            bytes.readSignature();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes;
    }

    /** The encoding that the first bytes give away, if they do. */
    public @Nullable Charset marked() {
        return marked;
    }

    /** Notes that the reader has finished the line of this number, so that the next line's length counts from here. */
    public void finishedLine(long finished) {
        line = finished;
        sinceLine = 0;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /**
     * Reads more bytes. It throws only unchecked exceptions, so that a parser cannot pass a broken connection off as a
     * broken file.
     */
    @Override
    public int read(byte[] into, int offset, int length) {
        if (sinceLine > LONGEST_LINE_MB << 20) {
            throw BadBatchException.tooLong(format, line + 1, LONGEST_LINE_MB);
        }
        try {
            int count = in.read(into, offset, length);
            sinceLine += count;
            lineLength.accept(sinceLine);
            return count;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void readSignature() throws IOException {
        byte[] first = in.readNBytes(SIGNATURE);
        int skip = 0;
        if (starts(first, 'P', 'K', 3, 4) || starts(first, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw BadBatchException.malformed(
                    format, 0, "The file is a workbook or a zip archive; save the sheet as CSV.");
        } else if (starts(first, 0xEF, 0xBB, 0xBF)) {
            marked = StandardCharsets.UTF_8;
            skip = 3;
        } else if (starts(first, 0xFF, 0xFE, 0, 0) || starts(first, 0, 0, 0xFE, 0xFF)) {
            marked = Charset.forName(first[0] == 0 ? "UTF-32BE" : "UTF-32LE");
            skip = 4;
        } else if (starts(first, 0xFF, 0xFE) || starts(first, 0xFE, 0xFF)) {
            marked = first[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
            skip = 2;
        } else if (first.length == SIGNATURE
                && (first[0] == 0) != (first[1] == 0)
                && (first[2] == 0) != (first[3] == 0)) {
            marked = first[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        in.unread(first, skip, first.length - skip);
    }

    private static boolean starts(byte[] bytes, int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> (bytes[i] & 0xFF) == signature[i]);
    }
}
