package org.weakmediator.session.offline;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.engine.MemoryEstimate;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.format.input.ReportTooLargeException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.session.definition.AdmissionControl;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.packing.TypePacker;
import org.weakmediator.simulation.Simulation;

/**
 * Works out the heap that a trial's runs need, from its players' lines before any is kept. The length of their text
 * says little, since a short line can stand for a value of every action.
 */
final class TrialMemory {
    private final SessionEngine engine;
    private final int maxReportBytes;
    private final List<MemoryEstimate> runs;
    private ByteBuffer packed = ByteBuffer.allocate(0);
    private long reportBytes;
    private long workingBytes;

    TrialMemory(SessionEngine engine, int maxReportBytes) {
        this.engine = engine;
        this.maxReportBytes = maxReportBytes;
        this.runs = Simulation.hasEquilibrium(engine)
                ? List.of(engine.memory(), engine.equilibriumMemory())
                : List.of(engine.memory());
    }

    /** Counts one line, and holds it to its seats' share as a real session would. */
    void add(@Nullable PlayerType type, int count) {
        int most = engine.maxPackedBytes(type);
        packed = packed.capacity() >= most ? packed.clear() : ByteBuffer.allocate(most);
        try {
            TypePacker.packWithinShare(engine, type, count, maxReportBytes, packed);
        } catch (RefusalException tooLarge) {
            throw new ReportTooLargeException(String.valueOf(tooLarge.getMessage()));
        }
        reportBytes += packed.position();
        // The equilibrium's run holds no more for a report than any mechanism's.
        workingBytes += engine.memory().workingBytes(type);
    }

    /** The most that is held at once. The runs come one after the other, so only the largest counts. */
    long bytes() {
        long largestRun = runs.stream()
                .mapToLong(run -> engine.seats() * (AdmissionControl.SEAT_OVERHEAD_BYTES + run.bytesPerSuggestion())
                        + run.searchBytes()
                        + run.publishingBytes())
                .max()
                .orElseThrow();
        // A crowd's array grows by half at a time, and for a moment the old one is held too.
        return largestRun + workingBytes + reportBytes / 2 * 5;
    }
}
