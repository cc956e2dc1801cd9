package org.weakmediator.session.solving;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.session.ResultStore;
import org.weakmediator.session.packing.ReportChunk;
import org.weakmediator.session.packing.SingleReport;

/** Builds the crowd of a closed session. A report that was sent for one seat overrides that seat's line in a batch. */
final class CrowdLoader {
    private final ResultStore store;
    private final String id;
    private final SessionEngine engine;
    private final Checkpoint checkpoint;
    private final Crowd.Builder crowd;
    private final Deque<ResultStore.SeatReport> singles = new ArrayDeque<>();
    private int nextSingleSeat;

    private CrowdLoader(ResultStore store, String id, SessionEngine engine, Checkpoint checkpoint) {
        this.store = store;
        this.id = id;
        this.engine = engine;
        this.checkpoint = checkpoint;
        this.crowd = engine.newCrowd();
    }

    static Crowd load(ResultStore store, String id, SessionEngine engine, Checkpoint checkpoint) {
        return new CrowdLoader(store, id, engine, checkpoint).load();
    }

    private Crowd load() {
        findNextSingle();
        for (var batches = store.batches(id, 0); !batches.isEmpty(); batches = store.batches(id, crowd.seatsTaken())) {
            for (ResultStore.Batch batch : batches) {
                fillUpTo(batch.firstSeat(), null);
                addBatch(batch);
            }
        }
        fillUpTo(engine.seats(), null);
        return crowd.build();
    }

    private void addBatch(ResultStore.Batch batch) {
        for (int part = 0; crowd.seatsTaken() < batch.firstSeat() + batch.seats(); part++) {
            checkpoint.check();
            addChunk(ReportChunk.FORMAT.open(store.reportChunk(id, batch.batchId(), part)));
        }
    }

    private void addChunk(ByteBuffer chunk) {
        while (chunk.hasRemaining()) {
            int count = ReportChunk.readSeats(chunk);
            if (crowd.seatsTaken() + count <= nextSingleSeat) {
                crowd.addPacked(chunk, count);
            } else {
                fillUpTo(crowd.seatsTaken() + count, chunk);
                engine.skipType(chunk);
            }
        }
    }

    /**
     * Fills the seats up to {@code end}. Each gets its own single report, or else the packed type at the position of
     * {@code line}, or else, if {@code line} is null, an opt-out.
     */
    private void fillUpTo(int end, @Nullable ByteBuffer line) {
        while (crowd.seatsTaken() < end) {
            int gap = Math.min(end, nextSingleSeat) - crowd.seatsTaken();
            if (gap == 0) {
                crowd.addPacked(SingleReport.packedType(singles.remove().report()), 1);
                findNextSingle();
            } else if (line == null) {
                crowd.add(null, gap);
            } else {
                crowd.addPacked(line.duplicate(), gap);
            }
        }
    }

    private void findNextSingle() {
        if (singles.isEmpty()) {
            checkpoint.check();
            singles.addAll(store.reports(id, crowd.seatsTaken()));
        }
        nextSingleSeat =
                singles.isEmpty() ? Integer.MAX_VALUE : singles.element().seat();
    }
}
