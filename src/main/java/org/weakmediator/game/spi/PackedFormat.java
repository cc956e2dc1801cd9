package org.weakmediator.game.spi;

import java.nio.ByteBuffer;

/**
 * One binary format that is stored, with the version that this release writes as its first byte. Each format has its
 * own, so one can change without the others. docs/architecture.md lays them out.
 */
public record PackedFormat(int version) {
    /** A buffer that holds the version, with room for so many more bytes. */
    public ByteBuffer start(int bytes) {
        return ByteBuffer.allocate(1 + bytes).put((byte) version);
    }

    /**
     * A buffer that stands after the version, which is any from 1 to this one and can be read at index 0.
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
