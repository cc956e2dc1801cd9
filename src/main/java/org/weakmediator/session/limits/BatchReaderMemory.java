package org.weakmediator.session.limits;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.weakmediator.session.error.RefusalException;

/**
 * Keeps batch uploads from exhausting the heap, by reserving memory for an upload that needs more than usual.
 *
 * <p>That is an upload to a large game, or one that is in the middle of a long line. An ordinary upload reserves
 * nothing here, so it can be as slow as it likes. A long line ties up memory that others may need, so it must arrive
 * within a minute.
 */
public final class BatchReaderMemory implements AutoCloseable {

    /** The part of a reader's memory that needs no lease, since every upload is given it. */
    private static final int FREE_READER_BYTES = 128 << 10;

    /** The longest line that needs no lease. It is more than the readers take in ahead of a line. */
    private static final int SHORT_LINE_BYTES = 48 << 10;

    private static final Duration LONG_LINE_PATIENCE = Duration.ofMinutes(1);

    private final LeasePool.Lease lease;
    private final long mostBytes;
    private final long readerBytes;
    private final LongSupplier nanoTime;
    private long lineBytes;
    private long lineBegan;

    public BatchReaderMemory(LeasePool memory, String sessionId, long readerNeeds, LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        // However long its line, one upload leaves some for others.
        this.mostBytes = memory.total() / 4 * 3;
        this.readerBytes = Math.min(mostBytes, Math.max(0, readerNeeds - FREE_READER_BYTES));
        this.lease = memory.take(sessionId, readerBytes);
    }

    /**
     * Resizes the lease for the line that is being read, given its length so far in bytes. Refuses a long line that has
     * taken over a minute.
     */
    public void lineHas(long bytes) {
        if (bytes <= SHORT_LINE_BYTES) {
            if (lineBytes > 0) {
                lineBytes = 0;
                lease.resize(readerBytes);
            }
            return;
        }
        if (lineBytes == 0 || bytes < lineBytes) {
            lineBegan = nanoTime.getAsLong();
        } else if (nanoTime.getAsLong() - lineBegan > LONG_LINE_PATIENCE.toNanos()) {
            throw RefusalException.tooSlow();
        }
        lineBytes = bytes;
        long needed =
                Math.min(mostBytes, readerBytes + 2 * Long.highestOneBit(bytes) * HeapBudget.PARSED_BYTES_PER_BYTE);
        if (!lease.tryResize(needed)) {
            // Let go before waiting, or uploads that each hold a part would wait for each other.
            lease.close();
            lease.resize(needed);
        }
    }

    @Override
    public void close() {
        lease.close();
    }
}
