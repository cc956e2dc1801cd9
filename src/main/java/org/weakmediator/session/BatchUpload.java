package org.weakmediator.session;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PackedTypes;
import org.weakmediator.game.PlayerType;
import org.weakmediator.session.batch.Batches;

/**
 * Packs a batch into chunks as it is read, and stages each in a short transaction of its own, so that neither the heap
 * nor the database's writer is held for the whole of it. One last transaction gives it its seats.
 */
final class BatchUpload implements Batches.Sink {
    private static final int CHUNK_BYTES = 512 << 10;
    private static final int FIRST_BYTES = 4 << 10;

    private static final Executor STAGERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "batch-stager");
        thread.setDaemon(true);
        return thread;
    });

    private final SeatStore store;
    private final Visit visit;
    private final @Nullable Credential invitation;
    private final Definition definition;
    private final String batchId = Tokens.newId();
    private final long room;
    private ByteBuffer reports = Packing.start(FIRST_BYTES);
    private ByteBuffer refs = Packing.start(FIRST_BYTES);
    private long seats;

    private int chunks;
    private CompletableFuture<Void> staging = CompletableFuture.completedFuture(null);

    BatchUpload(SeatStore store, Visit visit, @Nullable Credential invitation, Definition definition) {
        this.store = store;
        this.visit = visit;
        this.invitation = invitation;
        this.definition = definition;
        int free = visit.session().seats() - visit.session().seatsTaken();
        this.room = invitation == null ? free : Math.min(free, invitation.seats());
    }

    /** @param reading passes every line to this sink */
    Credential run(Runnable reading, SeatRequest request) {
        Credential stored = null;
        try {
            reading.run();
            stage(Runnable::run);
            awaitStaging();
            Credential wanted = request.credential(Role.BATCH, (int) seats, batchId);
            stored = store.claim(visit.id(), new SeatStore.Claim(wanted, Enrolment.hashOf(invitation), null, chunks));
            return stored;
        } finally {
            if (chunks > 0 && (stored == null || !batchId.equals(stored.batchId()))) {
                staging.exceptionally(failure -> null).join();
                store.discard(visit.id(), batchId);
            }
        }
    }

    @Override
    public void accept(@Nullable String ref, @Nullable PlayerType type, int count) {
        seats += count;

        if (seats > room) {
            visit.session().requireRoom(seats, invitation, visit.at());
        }
        if (reports.position() >= CHUNK_BYTES || refs.position() >= CHUNK_BYTES) {
            stage(STAGERS);
        }
        reports = withRoom(reports, Packing.VARINT_BYTES + PackedTypes.maxBytes(definition.game(), type));
        PackedTypes.writeVarint(count, reports);
        try {
            Packing.writeType(definition, type, count, visit.session(), reports);
        } catch (Refusal tooLarge) {
            throw new Batches.TooLarge(String.valueOf(tooLarge.getMessage()));
        }

        byte[] label = ref == null ? null : ref.getBytes(StandardCharsets.UTF_8);
        refs = withRoom(refs, 2 * Packing.VARINT_BYTES + (label == null ? 0 : label.length));
        PackedTypes.writeVarint(count, refs);
        PackedTypes.writeVarint(label == null ? 0 : label.length + 1, refs);
        if (label != null) {
            refs.put(label);
        }
    }

    /** One chunk is stored while the next is read. */
    private void stage(Executor executor) {
        awaitStaging();
        int part = chunks++;
        byte[] packedReports = Packing.written(reports);
        byte[] packedRefs = Packing.written(refs);
        staging = CompletableFuture.runAsync(
                () -> store.stage(visit.id(), batchId, part, packedReports, packedRefs), executor);
        reports.position(1);
        refs.position(1);
    }

    private void awaitStaging() {
        try {
            staging.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof Refusal refusal ? refusal : failure;
        }
    }

    private static ByteBuffer withRoom(ByteBuffer buffer, int bytes) {
        if (buffer.remaining() >= bytes) {
            return buffer;
        }
        int doubled = Math.min(2 * buffer.capacity(), CHUNK_BYTES + FIRST_BYTES);
        return ByteBuffer.allocate(Math.max(doubled, buffer.position() + bytes)).put(buffer.flip());
    }
}
