package org.weakmediator.session.packing;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.spi.PackedFormat;
import org.weakmediator.game.spi.Varints;
import org.weakmediator.session.Session;

/** The stored form of a batch's reports, a chunk at a time: for each line, its count of seats and its packed type. */
public final class ReportChunk {
    /** The version header of a chunk. Version 1 holds version 1 of the engine's packed types. */
    public static final PackedFormat FORMAT = new PackedFormat(1);

    private ReportChunk() {}

    /** The most room that {@link #writeLine} needs. */
    public static int maxLineBytes(SessionEngine engine, @Nullable PlayerType type) {
        return Varints.MOST_BYTES + engine.maxPackedBytes(type);
    }

    /** Writes one line, or refuses it as too large for the session. */
    public static void writeLine(
            SessionEngine engine, Session session, @Nullable PlayerType type, int seats, ByteBuffer out) {
        Varints.write(seats, out);
        TypePacker.packWithinShare(engine, type, seats, session.maxReportBytes(), out);
    }

    /** Reads a line's count of seats, and leaves the buffer at its packed type. */
    public static int readSeats(ByteBuffer chunk) {
        return Varints.read(chunk);
    }
}
