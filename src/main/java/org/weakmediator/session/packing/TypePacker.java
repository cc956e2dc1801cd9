package org.weakmediator.session.packing;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.PlayerType;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;

/** Packs a report's type, and refuses one that would take more than its seats' share of the solver's memory. */
public final class TypePacker {
    private TypePacker() {}

    /** Packs the type that {@code seats} seats report, or an opt-out for null, unless it is over a seat's share of bytes. */
    public static void packWithinShare(
            SessionEngine engine, @Nullable PlayerType type, int seats, int maxReportBytes, ByteBuffer out) {
        int start = out.position();
        engine.packType(type, out);
        if (out.position() - start + engine.memory().workingBytes(type) / seats > maxReportBytes) {
            throw new RefusalException(
                    ErrorCode.TOO_LARGE,
                    "A type may take at most " + maxReportBytes
                            + " bytes of the solver's memory in this session: 8 for each number and"
                            + " each allowed action's value, and up to 28 more for each allowed action."
                            + " List fewer actions in allowed or use shorter curves. The share was fixed when the session was created:"
                            + " a new one with fewer seats, or under a higher mediator.limits.solver-memory, can have up to 1 MB.");
        }
    }
}
