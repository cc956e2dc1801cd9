package org.weakmediator.game.spi;

import java.nio.ByteBuffer;

/**
 * Writes and checks the version byte that begins a stored binary value. Each format counts its own versions, so one can
 * change without the others. docs/architecture.md lays them out.
 *
 * @param version the one that this release writes
 */
public record PackedFormat(int version) {
    /** A new buffer with the version written, and room for so many more bytes. */
    public ByteBuffer start(int bytes) {
        return ByteBuffer.allocate(1 + bytes).put((byte) version);
    }

    /**
     * Opens stored bytes for reading, just after their version. That version is any from 1 to this one, and can be read
     * at index 0.
     *
     * @throws NewerFormatException for any other version
     */
    public ByteBuffer open(byte[] stored) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        int found = in.get();
        if (found < 1 || found > version) {
            throw new NewerFormatException();
        }
        return in;
    }

    /** A copy of all that has been written to a buffer. */
    public static byte[] written(ByteBuffer out) {
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        return bytes;
    }
}
