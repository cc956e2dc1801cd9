package org.weakmediator.game.internal;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.spi.OwnBounds;
import org.weakmediator.game.spi.PackedFormat;
import org.weakmediator.game.spi.SuggestionPage;

/**
 * Stores consecutive seats' suggestions as compact bytes, and reads them back, for a game with a list of actions.
 *
 * <p>Such a block is a <em>page</em>. Each seat takes the same number of bytes in it, for her action and her own bound,
 * so its size depends on public numbers alone. docs/architecture.md has the layout.
 */
public final class ActionPage implements SuggestionPage {
    /** Version 1 has no bounds. */
    private static final PackedFormat FORMAT = new PackedFormat(2);

    private final byte[] bytes;
    private final Names actions;
    private final int actionBytes;
    private final int boundBytes;
    private final double mostRegret;
    private final int seatsStart;

    public ActionPage(byte[] bytes, Names actions) {
        this.bytes = bytes;
        this.actions = actions;
        ByteBuffer in = FORMAT.open(bytes);
        boolean hasBounds = in.get(0) > 1;
        actionBytes = in.get();
        boundBytes = hasBounds ? ShortBound.BYTES : 0;
        mostRegret = hasBounds ? in.getDouble() : Double.NaN;
        seatsStart = in.position();
    }

    static byte[] pack(int[] indices, int firstSeat, int seats, Names actions, OwnBounds bounds, double mostRegret) {
        int width = (Integer.SIZE - Integer.numberOfLeadingZeros(actions.size()) + Byte.SIZE - 1) / Byte.SIZE;
        ByteBuffer page = FORMAT.start(1 + Double.BYTES + seats * (width + ShortBound.BYTES))
                .put((byte) width)
                .putDouble(mostRegret);
        for (int seat = firstSeat; seat < firstSeat + seats; seat++) {
            write(indices[seat] + 1, width, page);
            write(indices[seat] < 0 ? 0 : ShortBound.encode(bounds.of(seat)), ShortBound.BYTES, page);
        }
        return PackedFormat.written(page);
    }

    @Override
    public @Nullable String action(int offset) {
        int code = read(start(offset), actionBytes);
        return code == 0 ? null : actions.get(code - 1);
    }

    @Override
    public @Nullable Double regretBound(int offset) {
        return boundBytes == 0 || action(offset) == null
                ? null
                : Math.min(mostRegret, ShortBound.decode(read(start(offset) + actionBytes, boundBytes)));
    }

    private int start(int offset) {
        return seatsStart + offset * (actionBytes + boundBytes);
    }

    private static void write(int number, int width, ByteBuffer out) {
        for (int b = 0; b < width; b++) {
            out.put((byte) (number >>> (Byte.SIZE * b)));
        }
    }

    private int read(int position, int width) {
        int number = 0;
        for (int b = 0; b < width; b++) {
            number |= (bytes[position + b] & 0xFF) << (Byte.SIZE * b);
        }
        return number;
    }
}
