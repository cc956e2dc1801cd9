package org.weakmediator.session.limits;

import java.io.IOException;
import java.io.InputStream;

/**
 * An input stream that passes every byte read to a callback, which may throw to stop the reading. Closing it leaves the
 * source open.
 */
public final class WatchedStream extends InputStream {
    private final InputStream source;
    private final Watcher watcher;

    @FunctionalInterface
    public interface Watcher {
        void see(byte[] bytes, int offset, int length);
    }

    public WatchedStream(InputStream source, Watcher watcher) {
        this.source = source;
        this.watcher = watcher;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) < 1 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = source.read(bytes, offset, length);
        if (read > 0) {
            watcher.see(bytes, offset, read);
        }
        return read;
    }
}
