package org.weakmediator.session.packing;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.PackedTypes;
import org.weakmediator.game.spi.NewerFormatException;
import org.weakmediator.session.Session;
import org.weakmediator.session.definition.SessionDefinition;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;

/** What every packed format shares: a first byte with its version. docs/architecture.md lays the formats out. */
public final class ReportPacking {
    /** Version 1 holds types in version 1 of {@link PackedTypes}. */
    static final byte VERSION = 1;

    public static final int VARINT_BYTES = 5;

    private ReportPacking() {}

    public static ByteBuffer start(int bytes) {
        return ByteBuffer.allocate(1 + bytes).put(VERSION);
    }

    public static ByteBuffer open(byte[] packed) {
        ByteBuffer in = ByteBuffer.wrap(packed);
        if (in.get() != VERSION) {
            throw new NewerFormatException();
        }
        return in;
    }

    public static byte[] written(ByteBuffer out) {
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        return bytes;
    }

    /** Writes a type, or ⊥ for null, and holds it to the share of the solver's memory that its seats have. */
    public static void writeType(
            SessionDefinition definition, @Nullable PlayerType type, int seats, Session session, ByteBuffer out) {
        int start = out.position();
        PackedTypes.write(definition.game(), type, out);
        if (out.position() - start + definition.workingBytes(type) / seats > session.maxReportBytes()) {
            throw new RefusalException(
                    ErrorCode.TOO_LARGE,
                    "A type may take at most " + session.maxReportBytes()
                            + " bytes of the solver's memory in this session: 8 for each number and"
                            + " each allowed action's value, and up to 28 more for each allowed action."
                            + " List fewer actions in allowed or use shorter curves. The share was fixed when the session was created:"
                            + " a new one with fewer seats, or under a higher mediator.limits.solver-memory, can have up to 1 MB.");
        }
    }
}
