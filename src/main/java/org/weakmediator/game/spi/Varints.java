package org.weakmediator.game.spi;

import java.nio.ByteBuffer;

/**
 * Reads and writes <em>varints</em>: whole numbers in as few bytes as they need. Each byte holds seven bits, low bits
 * first, with its top bit set while more follow.
 */
public final class Varints {
    /** The most bytes that an int takes. */
    public static final int MOST_BYTES = 5;

    private Varints() {}

    /** How many bytes a number takes. */
    public static int bytes(int number) {
        return (Integer.SIZE - Integer.numberOfLeadingZeros(number | 1) + 6) / 7;
    }

    public static void write(int number, ByteBuffer out) {
        int rest = number;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            out.put((byte) (rest | 0x80));
        }
        out.put((byte) rest);
    }

    public static int read(ByteBuffer in) {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7F) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
