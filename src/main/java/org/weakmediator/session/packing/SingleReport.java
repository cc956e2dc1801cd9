package org.weakmediator.session.packing;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.PackedFormat;
import org.weakmediator.session.Session;
import tools.jackson.databind.JsonNode;

/**
 * The stored form of a report that was sent for one seat: its JSON, to be shown back to the player, then the packed
 * type.
 */
public final class SingleReport {
    /** The version header of a report. Version 1 holds version 1 of the engine's packed types. */
    private static final PackedFormat FORMAT = new PackedFormat(1);

    private SingleReport() {}

    /**
     * Checks and packs the body's {@code type} or {@code optOut}. Refuses any other field that the caller has not
     * already read.
     */
    public static byte[] pack(Field body, SessionEngine engine, Session session) {
        Field type = body.get("type");
        Field optOut = body.get("optOut");
        body.refuseUnknown();
        boolean optsOut = optOut.isPresent() && optOut.flag();
        if (optsOut == type.isPresent()) {
            throw body.invalid("must have either a type or \"optOut\": true" + (optsOut ? ", not both" : ""));
        }
        PlayerType read = optsOut ? null : engine.readType(type);
        byte[] json = optsOut ? new byte[0] : Json.MAPPER.writeValueAsBytes(type.node());
        ByteBuffer out = FORMAT.start(Integer.BYTES + engine.maxPackedBytes(read) + json.length);
        out.putInt(json.length).put(json);
        TypePacker.packWithinShare(engine, read, 1, session.maxReportBytes(), out);
        return PackedFormat.written(out);
    }

    /** A buffer over a stored report, positioned at its packed type. */
    public static ByteBuffer packedType(byte[] stored) {
        ByteBuffer in = FORMAT.open(stored);
        int jsonBytes = in.getInt();
        return in.position(in.position() + jsonBytes);
    }

    /** The type as it was sent. Null for an opt-out. */
    public static @Nullable JsonNode sentType(byte[] stored) {
        ByteBuffer in = FORMAT.open(stored);
        int jsonBytes = in.getInt();
        return jsonBytes == 0 ? null : Json.MAPPER.readTree(stored, in.position(), jsonBytes);
    }
}
