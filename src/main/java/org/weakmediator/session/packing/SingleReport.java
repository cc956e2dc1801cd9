package org.weakmediator.session.packing;

import java.nio.ByteBuffer;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.PackedTypes;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.Session;
import org.weakmediator.session.definition.SessionDefinition;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The stored form of one seat's own report: her JSON, to be shown back to her, then the packed type. */
public final class SingleReport {
    private SingleReport() {}

    /** Reads {@code type} or {@code optOut}, and refuses any field that the caller has not read. */
    public static byte[] pack(Field body, SessionDefinition definition, Session session) {
        Field type = body.get("type");
        Field optOut = body.get("optOut");
        body.refuseUnknown();
        boolean optsOut = optOut.isPresent() && optOut.flag();
        if (optsOut == type.isPresent()) {
            throw body.invalid("must have either a type or \"optOut\": true" + (optsOut ? ", not both" : ""));
        }
        PlayerType read = optsOut ? null : definition.readType(type);
        byte[] json = optsOut ? new byte[0] : Json.MAPPER.writeValueAsBytes(type.node());
        ByteBuffer out =
                ReportPacking.start(Integer.BYTES + PackedTypes.maxBytes(definition.game(), read) + json.length);
        out.putInt(json.length).put(json);
        ReportPacking.writeType(definition, read, 1, session, out);
        return ReportPacking.written(out);
    }

    /** A buffer that stands at the packed type. */
    public static ByteBuffer packedType(byte[] stored) {
        ByteBuffer in = ReportPacking.open(stored);
        int jsonBytes = in.getInt();
        return in.position(in.position() + jsonBytes);
    }

    /** The report as it was sent. */
    public static ObjectNode json(byte[] stored) {
        ByteBuffer in = ReportPacking.open(stored);
        int jsonBytes = in.getInt();
        ObjectNode report = JsonNodeFactory.instance.objectNode();
        return jsonBytes == 0
                ? report.put("optOut", true)
                : report.set("type", Json.MAPPER.readTree(stored, in.position(), jsonBytes));
    }
}
