package org.weakmediator.web.document;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.weakmediator.session.limits.LeasePool;

/**
 * A buffer that is written once and then read by many. Its bytes stay in the heap while they are few and there is room,
 * and otherwise go to a temporary file. Only public data may be put here.
 */
final class Spool extends OutputStream {
    private static final int BLOCK_BYTES = 16 << 10;

    private final LeasePool.Lease lease;
    private final long mostInHeap;
    private byte[] heap = new byte[0];
    private @Nullable RandomAccessFile file;
    private @Nullable Path undeleted;
    private int length;

    Spool(LeasePool memory) {
        lease = memory.lease(UUID.randomUUID().toString());
        mostInHeap = memory.total() / 8;
    }

    int length() {
        return length;
    }

    /** How many bytes it counts for in a cache. An open file counts as a block, so that there cannot be too many. */
    int weight() {
        return file == null ? heap.length : BLOCK_BYTES;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int count) throws IOException {
        if (file == null && length + count > heap.length) {
            int larger = Math.max(length + count, 2 * heap.length);
            if (larger <= mostInHeap && lease.tryResize(larger)) {
                heap = Arrays.copyOf(heap, larger);
            } else {
                moveToFile();
            }
        }
        if (file == null) {
            System.arraycopy(bytes, offset, heap, length, count);
        } else {
            file.write(bytes, offset, count);
        }
        length += count;
    }

    /** Fills the start of the buffer with the bytes from a position on, and returns how many there were. */
    synchronized int read(int position, byte[] buffer) throws IOException {
        int count = Math.min(buffer.length, length - position);
        if (file == null) {
            System.arraycopy(heap, position, buffer, 0, count);
        } else {
            file.seek(position);
            file.readFully(buffer, 0, count);
        }
        return count;
    }

    /** Frees the memory or the file. Closing, which a wrapping stream does, leaves them. */
    synchronized void discard() {
        lease.close();
        try {
            if (file != null) {
                file.close();
            }
            if (undeleted != null) {
                Files.deleteIfExists(undeleted);
            }
        } catch (IOException failure) {
            LoggerFactory.getLogger(Spool.class).warn("A temporary file was not removed: {}", failure.toString());
        }
    }

    private void moveToFile() throws IOException {
        Path path = Files.createTempFile("weak-mediator-", ".json");
        undeleted = path;
        // Not a FileChannel, which closes for all its readers when one of them is interrupted.
        RandomAccessFile opened = new RandomAccessFile(path.toFile(), "rw");
        file = opened;
        // Where an open file can be deleted, not even a crash leaves it behind.
        if (path.toFile().delete()) {
            undeleted = null;
        }
        opened.write(heap, 0, length);
        heap = new byte[0];
        lease.close();
    }
}
