package org.weakmediator.session.enrolment;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.format.input.ReportTooLargeException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.session.Credential;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.packing.LabelChunk;
import org.weakmediator.session.packing.ReportChunk;

/** Packs each line of a batch as it will be stored, and holds it to the session's limits. */
final class BatchPacker {
    private final SessionAccess access;
    private final SessionEngine engine;
    private final long room;
    private final Lines lines;
    private ByteBuffer report = ByteBuffer.allocate(0);
    private ByteBuffer ref = ByteBuffer.allocate(0);
    private long seats;

    /** Receives each line of the batch once it is packed. */
    @FunctionalInterface
    interface Lines {
        /**
         * Takes a line's packed report and label. Each buffer holds its part from 0 to its limit, and is used again for
         * the next line.
         */
        void add(ByteBuffer report, ByteBuffer ref);
    }

    /** @param needsSeats false for the retry of a batch that has its seats */
    BatchPacker(SessionAccess access, SessionEngine engine, boolean needsSeats, Lines lines) {
        this.access = access;
        this.engine = engine;
        this.lines = lines;
        Credential invitation = access.requireInvitation();
        int free = access.session().seats() - access.session().seatsTaken();
        this.room = !needsSeats ? Long.MAX_VALUE : invitation == null ? free : Math.min(free, invitation.seats());
    }

    SessionEngine engine() {
        return engine;
    }

    int seats() {
        return (int) seats;
    }

    /**
     * Packs one line, or refuses it if it is too large or there are no seats for it. The parameters are those of
     * {@code BatchSink.accept}.
     */
    void accept(@Nullable String label, @Nullable PlayerType type, int count) {
        seats += count;
        if (seats > room) {
            access.session().requireRoom(seats, access.requireInvitation(), access.at());
        }
        report = emptied(report, ReportChunk.maxLineBytes(engine, type));
        try {
            ReportChunk.writeLine(engine, access.session(), type, count, report);
        } catch (RefusalException tooLarge) {
            throw new ReportTooLargeException(String.valueOf(tooLarge.getMessage()));
        }
        ref = emptied(ref, LabelChunk.maxLineBytes(label));
        LabelChunk.writeLine(label, count, ref);
        lines.add(report.flip(), ref.flip());
    }

    private static ByteBuffer emptied(ByteBuffer buffer, int bytes) {
        return buffer.capacity() >= bytes ? buffer.clear() : ByteBuffer.allocate(bytes);
    }
}
