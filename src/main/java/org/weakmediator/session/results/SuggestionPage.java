package org.weakmediator.session.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.session.packing.ReportPacking;

/** The suggestions of {@value #SEATS} consecutive seats: a width, then for each seat its action plus one, or 0. */
public final class SuggestionPage {
    static final int SEATS = 1 << 14;

    private static final int HEADER_BYTES = 2;

    private final byte[] bytes;
    private final int width;

    SuggestionPage(byte[] bytes) {
        this.bytes = bytes;
        this.width = ReportPacking.open(bytes).get();
    }

    /** Packs the first {@code seats} suggestions. The pages' sizes depend on public numbers alone. */
    public static List<byte[]> pack(int[] suggestions, int seats, int actions) {
        int width = (Integer.SIZE - Integer.numberOfLeadingZeros(actions) + Byte.SIZE - 1) / Byte.SIZE;
        List<byte[]> pages = new ArrayList<>();
        for (int first = 0; first < seats; first += SEATS) {
            int count = Math.min(SEATS, seats - first);
            byte[] page =
                    ReportPacking.start(1 + count * width).put((byte) width).array();
            for (int i = 0; i < count; i++) {
                for (int b = 0; b < width; b++) {
                    page[HEADER_BYTES + i * width + b] = (byte) ((suggestions[first + i] + 1) >>> (Byte.SIZE * b));
                }
            }
            pages.add(page);
        }
        return pages;
    }

    /** Null after ⊥ or silence. */
    @Nullable
    String action(int seat, Names actions) {
        int code = 0;
        for (int b = 0; b < width; b++) {
            code |= (bytes[HEADER_BYTES + (seat % SEATS) * width + b] & 0xFF) << (Byte.SIZE * b);
        }
        return code == 0 ? null : actions.get(code - 1);
    }

    int size() {
        return bytes.length;
    }
}
