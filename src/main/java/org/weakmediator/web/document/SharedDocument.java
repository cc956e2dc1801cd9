package org.weakmediator.web.document;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.weakmediator.session.limits.LeasePool;

/**
 * One copy of some public JSON, plain and deflated, shared by all the clients who are reading it. It counts its
 * holders, and is freed when the cache and the last reader have released it.
 */
final class SharedDocument {
    private static final int BUFFER_BYTES = 16 << 10;

    private final Spool plain;
    private final Spool deflated;
    private final AtomicInteger holders = new AtomicInteger(1);
    private int checksum;

    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SharedDocument(LeasePool memory) {
        plain = new Spool(memory);
        deflated = new Spool(memory);
    }

    /** Makes a document from what {@code content} writes. The caller is its first holder. */
    static SharedDocument of(LeasePool memory, Content content) throws IOException {
        SharedDocument document = new SharedDocument(memory);
        try {
            content.writeTo(document.plain);
            document.deflate();
            return document;
        } catch (IOException | RuntimeException failure) {
            document.release();
            throw failure;
        }
    }

    Spool plain() {
        return plain;
    }

    /** A whole deflate stream, with no header or trailer. */
    Spool deflated() {
        return deflated;
    }

    /** The CRC-32 of the plain bytes. */
    int checksum() {
        return checksum;
    }

    int weight() {
        return plain.weight() + deflated.weight();
    }

    /** Adds a holder, who must release it. Returns false, and adds none, if it has been freed already. */
    boolean retain() {
        return holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    void release() {
        if (holders.decrementAndGet() == 0) {
            plain.discard();
            deflated.discard();
        }
    }

    private void deflate() throws IOException {
        CRC32 crc = new CRC32();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try (OutputStream out = new DeflaterOutputStream(deflated, deflater, BUFFER_BYTES)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int position = 0; position < plain.length(); position += BUFFER_BYTES) {
                int count = plain.read(position, buffer);
                crc.update(buffer, 0, count);
                out.write(buffer, 0, count);
            }
        } finally {
            deflater.end();
        }
        checksum = (int) crc.getValue();
    }
}
