package org.weakmediator.session.enrolment;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.spi.PackedFormat;
import org.weakmediator.session.Credential;
import org.weakmediator.session.Role;
import org.weakmediator.session.SeatStore;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.access.Tokens;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.packing.LabelChunk;
import org.weakmediator.session.packing.ReportChunk;

/**
 * Stores one batch while it is being uploaded, and then claims its seats.
 *
 * <p>It gathers the packed lines into chunks, and stages each in a short transaction of its own, so that neither the
 * heap nor the database's writer is held for the whole batch. One last transaction gives it its seats. Closing the
 * upload drops what was staged and not claimed.
 */
public final class BatchUpload implements AutoCloseable {
    /**
     * The size of a large chunk. Large chunks take fewer commits, but an upload uses small ones until it can lease the
     * memory for large ones.
     */
    public static final int LARGE_CHUNK_BYTES = 512 << 10;

    private static final int SMALL_CHUNK_BYTES = 48 << 10;
    private static final int FIRST_BYTES = 4 << 10;

    /**
     * How many chunks' worth of memory an upload needs: reports and labels, each as gathered, as handed to the store,
     * and encrypted.
     */
    private static final int COPIES = 6;

    /**
     * The owner under which all uploads lease from the buffers' pool. As one owner, they leave half of it to others.
     */
    private static final String OWNER = "uploads";

    private static final Executor STAGERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "batch-stager");
        thread.setDaemon(true);
        return thread;
    });

    private final SeatStore store;
    private final SessionAccess access;
    private final BooleanSupplier overtaken;
    private final LeasePool.Lease largeChunks;
    private final String batchId = Tokens.newId();
    private ByteBuffer reports = ReportChunk.FORMAT.start(FIRST_BYTES);
    private ByteBuffer refs = LabelChunk.FORMAT.start(FIRST_BYTES);
    private int chunkBytes = SMALL_CHUNK_BYTES;
    private int chunks;
    /** Whether the session has closed with an earlier try of this request seated, so that nothing more is staged. */
    private boolean superseded;

    private boolean claimed;
    private CompletableFuture<Void> staging = CompletableFuture.completedFuture(null);

    /** @param overtaken whether an earlier try of this same request has got its seats meanwhile */
    BatchUpload(SeatStore store, SessionAccess access, LeasePool buffers, BooleanSupplier overtaken) {
        this.overtaken = overtaken;
        this.store = store;
        this.access = access;
        this.largeChunks = buffers.lease(OWNER);
    }

    void add(ByteBuffer report, ByteBuffer ref) {
        if (reports.position() >= chunkBytes || refs.position() >= chunkBytes) {
            if (chunkBytes < LARGE_CHUNK_BYTES && largeChunks.tryResize(COPIES * (long) LARGE_CHUNK_BYTES)) {
                chunkBytes = LARGE_CHUNK_BYTES;
            } else {
                stage(STAGERS);
            }
        }
        reports = withRoom(reports, report.limit()).put(report.array(), report.arrayOffset(), report.limit());
        refs = withRoom(refs, ref.limit()).put(ref.array(), ref.arrayOffset(), ref.limit());
    }

    /**
     * Stages the last chunk and takes the batch's seats. Returns the credential as it is stored, which may be that of
     * an earlier try.
     */
    Credential claim(byte[] tokenHash, int seats, byte @Nullable [] fingerprint) {
        stage(Runnable::run);
        awaitStaging();
        Credential wanted = new Credential(tokenHash, Role.BATCH, 0, seats, batchId, fingerprint);
        Credential stored = store.claim(
                access.id(),
                new SeatStore.Claim(wanted, EnrolmentService.hashOf(access.requireInvitation()), null, chunks));
        claimed = batchId.equals(stored.batchId());
        return stored;
    }

    @Override
    public void close() {
        try (largeChunks) {
            if (chunks > 0 && !claimed) {
                staging.exceptionally(failure -> null).join();
                store.discard(access.id(), batchId);
            }
        }
    }

    /**
     * Hands the gathered chunk to the executor to store, once the one before it is stored. So one chunk can be stored
     * while the next is read.
     */
    private void stage(Executor executor) {
        awaitStaging();
        if (!superseded) {
            int part = chunks++;
            byte[] packedReports = PackedFormat.written(reports);
            byte[] packedRefs = PackedFormat.written(refs);
            staging = CompletableFuture.runAsync(
                    () -> store.stage(access.id(), batchId, part, packedReports, packedRefs), executor);
        }
        reports.position(1);
        refs.position(1);
    }

    private void awaitStaging() {
        try {
            staging.join();
        } catch (CompletionException failure) {
            if (!(failure.getCause() instanceof RefusalException refusal)) {
                throw failure;
            }
            superseded = superseded || (refusal.code() == ErrorCode.SESSION_CLOSED && overtaken.getAsBoolean());
            if (!superseded) {
                throw refusal;
            }
        }
    }

    private ByteBuffer withRoom(ByteBuffer buffer, int bytes) {
        if (buffer.remaining() >= bytes) {
            return buffer;
        }
        int doubled = Math.min(2 * buffer.capacity(), chunkBytes + FIRST_BYTES);
        return ByteBuffer.allocate(Math.max(doubled, buffer.position() + bytes)).put(buffer.flip());
    }
}
