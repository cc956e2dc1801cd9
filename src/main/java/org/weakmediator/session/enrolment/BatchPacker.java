package org.weakmediator.session.enrolment;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.BatchReader;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.PackedTypes;
import org.weakmediator.session.Credential;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.definition.SessionDefinition;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.packing.ReportPacking;

/** Packs each line of a batch as it will be stored, and holds it to the session's limits. */
final class BatchPacker {
    private final SessionAccess access;
    private final SessionDefinition definition;
    private final long room;
    private final Lines lines;
    private ByteBuffer report = ByteBuffer.allocate(0);
    private ByteBuffer ref = ByteBuffer.allocate(0);
    private long seats;

    @FunctionalInterface
    interface Lines {
        /** Each buffer holds the line from 0 to its limit, and is used again for the next. */
        void add(ByteBuffer report, ByteBuffer ref);
    }

    /** @param needsSeats false for the retry of a batch that has its seats */
    BatchPacker(SessionAccess access, SessionDefinition definition, boolean needsSeats, Lines lines) {
        this.access = access;
        this.definition = definition;
        this.lines = lines;
        Credential invitation = access.invitation();
        int free = access.session().seats() - access.session().seatsTaken();
        this.room = !needsSeats ? Long.MAX_VALUE : invitation == null ? free : Math.min(free, invitation.seats());
    }

    DescribedGame game() {
        return definition.game();
    }

    int seats() {
        return (int) seats;
    }

    /** As {@link BatchReader.Sink#accept}. */
    void accept(@Nullable String label, @Nullable PlayerType type, int count) {
        seats += count;
        if (seats > room) {
            access.session().requireRoom(seats, access.invitation(), access.at());
        }
        report = emptied(report, ReportPacking.VARINT_BYTES + PackedTypes.maxBytes(game(), type));
        PackedTypes.writeVarint(count, report);
        try {
            ReportPacking.writeType(definition, type, count, access.session(), report);
        } catch (RefusalException tooLarge) {
            throw new BatchReader.TooLarge(String.valueOf(tooLarge.getMessage()));
        }
        byte[] text = label == null ? null : label.getBytes(StandardCharsets.UTF_8);
        ref = emptied(ref, 2 * ReportPacking.VARINT_BYTES + (text == null ? 0 : text.length));
        PackedTypes.writeVarint(count, ref);
        PackedTypes.writeVarint(text == null ? 0 : text.length + 1, ref);
        if (text != null) {
            ref.put(text);
        }
        lines.add(report.flip(), ref.flip());
    }

    private static ByteBuffer emptied(ByteBuffer buffer, int bytes) {
        return buffer.capacity() >= bytes ? buffer.clear() : ByteBuffer.allocate(bytes);
    }
}
