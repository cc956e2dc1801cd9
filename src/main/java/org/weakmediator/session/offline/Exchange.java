package org.weakmediator.session.offline;

import java.io.IOException;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/**
 * A request's body and its reply, for a service that must choose when each is handled. It takes its place before the
 * body is read, and keeps memory for the reply until that has gone.
 */
public interface Exchange {
    /** Hands the body to {@code use}, and returns what that gives. The body's own memory is free again afterwards. */
    <T> T read(Function<JsonNode, T> use) throws IOException;

    /** Sends a value as JSON, without making a copy of it. */
    void reply(Object body) throws IOException;
}
