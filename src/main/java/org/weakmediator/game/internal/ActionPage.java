package org.weakmediator.game.internal;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.spi.PackedFormat;
import org.weakmediator.game.spi.SuggestionPage;

/**
 * Stores consecutive seats' suggestions as compact bytes, and reads them back, for a game with a list of actions.
 *
 * <p>Such a block is a <em>page</em>. It holds a version, a width in bytes, and then for each seat its action's index
 * plus one, or 0 for none. So a page's size depends on public numbers alone.
 */
public final class ActionPage implements SuggestionPage {
    private static final PackedFormat FORMAT = new PackedFormat(1);
    private static final int HEADER_BYTES = 2;

    private final byte[] bytes;
    private final int width;
    private final Names actions;

    public ActionPage(byte[] bytes, Names actions) {
        this.bytes = bytes;
        this.width = FORMAT.open(bytes).get();
        this.actions = actions;
    }

    static byte[] pack(int[] indices, int firstSeat, int seats, Names actions) {
        int width = (Integer.SIZE - Integer.numberOfLeadingZeros(actions.size()) + Byte.SIZE - 1) / Byte.SIZE;
        byte[] page = FORMAT.start(1 + seats * width).put((byte) width).array();
        for (int i = 0; i < seats; i++) {
            for (int b = 0; b < width; b++) {
                page[HEADER_BYTES + i * width + b] = (byte) ((indices[firstSeat + i] + 1) >>> (Byte.SIZE * b));
            }
        }
        return page;
    }

    @Override
    public @Nullable String action(int offset) {
        int code = 0;
        for (int b = 0; b < width; b++) {
            code |= (bytes[HEADER_BYTES + offset * width + b] & 0xFF) << (Byte.SIZE * b);
        }
        return code == 0 ? null : actions.get(code - 1);
    }
}
