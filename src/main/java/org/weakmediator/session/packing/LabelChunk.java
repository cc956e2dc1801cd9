package org.weakmediator.session.packing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.spi.PackedFormat;
import org.weakmediator.game.spi.Varints;

/**
 * The stored form of a batch's labels, a chunk at a time: for each line, its count of seats, the length of its label
 * plus one (0 for none), and the label in UTF-8. Labels are stored apart from the reports because they outlast them.
 */
public final class LabelChunk {
    public static final PackedFormat FORMAT = new PackedFormat(1);

    /** The most bytes that UTF-8 takes for one Java char. */
    private static final int MOST_BYTES_PER_CHAR = 3;

    private LabelChunk() {}

    /** One line of a batch: its sender's label, and how many seats it took. */
    public record Line(@Nullable String label, int seats) {}

    /** The most room that {@link #writeLine} needs. */
    public static int maxLineBytes(@Nullable String label) {
        return 2 * Varints.MOST_BYTES + (label == null ? 0 : MOST_BYTES_PER_CHAR * label.length());
    }

    public static void writeLine(@Nullable String label, int seats, ByteBuffer out) {
        Varints.write(seats, out);
        if (label == null) {
            Varints.write(0, out);
        } else {
            byte[] text = label.getBytes(StandardCharsets.UTF_8);
            Varints.write(text.length + 1, out);
            out.put(text);
        }
    }

    public static Line readLine(ByteBuffer chunk) {
        int seats = Varints.read(chunk);
        int length = Varints.read(chunk) - 1;
        if (length < 0) {
            return new Line(null, seats);
        }
        byte[] text = new byte[length];
        chunk.get(text);
        return new Line(new String(text, StandardCharsets.UTF_8), seats);
    }
}
