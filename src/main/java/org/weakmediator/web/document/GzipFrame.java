package org.weakmediator.web.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/**
 * The bytes to send before and after a shared deflate stream, so that a reply's own short head and that stream make one
 * gzip member (RFC 1952).
 *
 * <p>So replies that differ only in their first fields share the work of compression, and a token in the head is never
 * compressed together with text that someone else chose.
 */
record GzipFrame(byte[] before, byte[] after) {
    private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, (byte) 0xff};

    /** CRC-32's polynomial. In this bit order the top bit is x⁰. */
    private static final int POLYNOMIAL = 0xedb88320;

    private static final int X_TO_THE_8 = 1 << 23;

    /**
     * The frame for a head followed by a deflated tail, whose plain bytes have this CRC-32 and length.
     *
     * @param head under 64 KB, the most that one stored block holds
     */
    @SuppressWarnings("ByteBufferBackingArray") // Both buffers are allocated here, at their exact size.
    static GzipFrame around(byte[] head, int tailChecksum, int tailLength) {
        ByteBuffer before = littleEndian(HEADER.length + 5 + head.length).put(HEADER);
        // A stored block that is not the last: its type, its length and that length's complement.
        before.put((byte) 0)
                .putShort((short) head.length)
                .putShort((short) ~head.length)
                .put(head);
        CRC32 crc = new CRC32();
        crc.update(head);
        // A CRC is a remainder, and each byte that follows multiplies the head's part of it by x⁸.
        int checksum = (int) crc.getValue();
        int factor = X_TO_THE_8;
        for (int bytes = tailLength; bytes > 0; bytes >>= 1) {
            if ((bytes & 1) == 1) {
                checksum = multiply(checksum, factor);
            }
            factor = multiply(factor, factor);
        }
        ByteBuffer after = littleEndian(8).putInt(checksum ^ tailChecksum).putInt(head.length + tailLength);
        return new GzipFrame(before.array(), after.array());
    }

    /** The product of two polynomials over GF(2), modulo CRC-32's. */
    private static int multiply(int first, int second) {
        int product = 0;
        int shifted = second;
        for (int rest = first; rest != 0; rest <<= 1) {
            if (rest < 0) {
                product ^= shifted;
            }
            shifted = (shifted >>> 1) ^ ((shifted & 1) * POLYNOMIAL);
        }
        return product;
    }

    private static ByteBuffer littleEndian(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
