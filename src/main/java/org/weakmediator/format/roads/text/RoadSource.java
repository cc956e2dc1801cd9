package org.weakmediator.format.roads.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.weakmediator.game.InvalidInputException;

/** Where the bytes of one of a network's files come from: the disk, or a request. */
public interface RoadSource {
    /** The file's own name, with no folder. It says what the file is for. */
    String name();

    /** Its bytes, inflated if they are gzipped. */
    InputStream open() throws IOException;

    /** An error that names this file. The cause has no full stop. */
    InvalidInputException error(String cause);

    /** The stream, inflated if it begins as gzip does. It is closed if that fails. */
    static InputStream inflated(InputStream source) throws IOException {
        InputStream raw = new BufferedInputStream(source);
        try {
            raw.mark(2);
            boolean gzip = raw.read() == 0x1F && raw.read() == 0x8B;
            raw.reset();
            return gzip ? new GZIPInputStream(raw, 1 << 16) : raw;
        } catch (IOException failure) {
            raw.close();
            throw failure;
        }
    }
}
