package org.weakmediator.format.input;

import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a batch's bytes into text, and refuses any that do not fit its encoding. A file that names no encoding is
 * UTF-8, or Windows-1252 when its first byte past ASCII is not UTF-8 and the rest reads as Western European text.
 */
public final class DecodedText extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 14;

    private final BatchBytes source;
    private final BatchFormat format;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder;
    private boolean undecided;
    private boolean guessed;
    private boolean ended;
    private long line = 1;
    private char previous;
    private int recentAccents;
    private int recentOddities;

    public DecodedText(BatchBytes source, @Nullable Charset declared, BatchFormat format) {
        this.source = source;
        this.format = format;
        Charset marked = source.marked();
        // Clients label every upload UTF-8 without looking, and say ISO-8859-1 for Windows-1252.
        undecided = marked == null && isDefault(declared);
        Charset named = StandardCharsets.ISO_8859_1.equals(declared) ? WINDOWS : declared;
        decoder = (marked != null ? marked : undecided || named == null ? StandardCharsets.UTF_8 : named).newDecoder();
    }

    /** Whether a charset is missing, UTF-8 or ASCII, all of which are first read as UTF-8. */
    public static boolean isDefault(@Nullable Charset charset) {
        return charset == null || charset.equals(StandardCharsets.UTF_8) || charset.equals(StandardCharsets.US_ASCII);
    }

    @Override
    public int read(char[] into, int offset, int length) {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    @Override
    public void close() {
        // The stream is the caller's.
    }

    private void decodeMore() {
        bytes.compact();
        if (!ended && bytes.hasRemaining()) {
            int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(0, count));
        }
        CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
        chars.flip();
        for (int i = 0; i < chars.limit(); i++) {
            inspect(chars.get(i));
        }
        if (result.isError()) {
            if (!undecided) {
                throw unreadable();
            }
            undecided = false;
            guessed = true;
            decoder = WINDOWS.newDecoder();
        }
    }

    private void inspect(char next) {
        if (next == '\r' || (next == '\n' && previous != '\r')) {
            line++;
        }
        undecided &= next < 0x80;
        if (guessed) {
            // Other scripts come out as runs of accents or of rare signs, and UTF-8 as pairs like "Ã©".
            recentAccents = recentAccents << 1 | (next >= 0x80 && next != '\u00A0' ? 1 : 0);
            recentOddities = recentOddities << 1 | ("‚ƒ†‡ˆ‰‹Œ˜™".indexOf(next) >= 0 ? 1 : 0);
            boolean utf8 = (previous == 'Ã' && next >= 0xA0 && next <= 0xBF) || (previous == 'â' && next == '€');
            if (utf8 || (recentAccents & 0xF) == 0xF || Integer.bitCount(recentOddities & 0xFF) >= 3) {
                throw unreadable();
            }
        }
        previous = next;
    }

    private BadBatchException unreadable() {
        String tried = guessed ? "neither UTF-8 nor Windows-1252" : "not " + decoder.charset();
        return BadBatchException.malformed(
                format, line, "the text is " + tried + " throughout; save the file as UTF-8, or name its charset.");
    }
}
