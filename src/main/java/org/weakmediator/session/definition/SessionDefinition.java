package org.weakmediator.session.definition;

import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;

/**
 * The part of a session that never changes, parsed.
 *
 * @param bodyBytes the length of the stored JSON that it was read from
 */
public record SessionDefinition(int bodyBytes, SessionEngine engine) implements ParsedDocuments.Parsed {
    private static final int OVERHEAD_BYTES = 4096;

    /** Parses a stored body. It applies no limit, so a stored session opens whatever the limits have become. */
    static SessionDefinition parse(byte[] body) {
        return new SessionDefinition(body.length, SessionEngine.read(Field.of(Json.MAPPER.readTree(body), "")));
    }

    @Override
    public long bytes() {
        return 2L * bodyBytes + engine.memory().gameBytes() + OVERHEAD_BYTES;
    }
}
