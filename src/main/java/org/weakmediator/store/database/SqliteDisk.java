package org.weakmediator.store.database;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * Keeps enough of SQLite's disk free that sessions can still be deleted when it fills up.
 *
 * <p>Even a deletion is first written to the write-ahead log, and the log can be emptied only if the database has room
 * for what is in it. So the database may grow by only half of the free space, and a file of filler, the reserve, holds
 * space back from other programs until a deletion needs it.
 */
final class SqliteDisk {
    /** The free space below which the disk counts as full. */
    static final long LEAST_FREE_BYTES = 256 << 10;

    private static final long MOST_RESERVE_BYTES = 16 << 20;
    private static final int BLOCK_BYTES = 64 << 10;
    private static final long RETRY_NANOS = TimeUnit.MINUTES.toNanos(1);

    private final File database;
    private final File folder;
    private final File reserve;
    private final long reserveBytes;
    private long nextTry = System.nanoTime();

    SqliteDisk(Path file) {
        database = file.toAbsolutePath().toFile();
        folder = database.getParentFile();
        reserve = new File(database + "-reserve");
        reserveBytes = Math.min(MOST_RESERVE_BYTES, folder.getTotalSpace() / 4);
    }

    /** How long the log may grow before it is emptied: a small part of the reserve. */
    long logBytes() {
        return Math.max(BLOCK_BYTES, reserveBytes / 4);
    }

    /** How large the database may become just now. It never takes the space that the reserve has given up. */
    long mostDatabaseBytes() {
        long spare = freeBytes() - Math.max(0, reserveBytes - reserve.length()) - 2 * LEAST_FREE_BYTES;
        return database.length() + Math.max(0, spare) / 2;
    }

    long freeBytes() {
        // A file system that does not tell its size gives 0 for both.
        return reserveBytes == 0 ? Long.MAX_VALUE / 2 : folder.getUsableSpace();
    }

    synchronized void releaseReserve() {
        if (reserve.delete()) {
            // It is not restored for five seconds, which is long enough for the deletions that it was released for.
            nextTry = System.nanoTime() + RETRY_NANOS / 12;
        }
    }

    /** Writes the reserve file if it is missing or short, but only once the disk has twice its size free. */
    synchronized void restoreReserve() {
        if (reserve.length() >= reserveBytes || freeBytes() < 2 * reserveBytes || System.nanoTime() - nextTry < 0) {
            return;
        }
        // Random, so that a file system that compresses cannot store it in less.
        byte[] block = new byte[BLOCK_BYTES];
        try (OutputStream out = Files.newOutputStream(reserve.toPath())) {
            for (long written = 0; written < reserveBytes; written += BLOCK_BYTES) {
                ThreadLocalRandom.current().nextBytes(block);
                out.write(block);
            }
        } catch (IOException noRoomAfterAll) {
            releaseReserve();
            nextTry = System.nanoTime() + RETRY_NANOS;
        }
    }
}
