package org.weakmediator.web.request;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.function.Function;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.enrolment.BatchEnrolmentService;
import tools.jackson.databind.JsonNode;

/**
 * A request's body, for the handler to read once it has checked the caller. It stands in for {@code @RequestBody},
 * whose errors quote values, and which cannot hold a body's memory for as long as the body is in use.
 */
public final class UnreadBody {
    private final RequestBodyReader reader;
    private final HttpServletRequest request;

    UnreadBody(RequestBodyReader reader, HttpServletRequest request) {
        this.reader = reader;
        this.request = request;
    }

    /** Hands a session body to {@code use}, and returns what that gives. */
    public <T> T readSession(Function<JsonNode, T> use) throws IOException {
        return reader.session(request, use);
    }

    /** The same for a body that carries whole files as strings, such as a trial's players. */
    public <T> T readWithFiles(Function<JsonNode, T> use) throws IOException {
        return reader.withFiles(request, use);
    }

    /** Hands a report to {@code use}, and returns what that gives. An empty body stands for an empty object. */
    public <T> T readReport(SessionAccess access, Function<JsonNode, T> use) throws IOException {
        return reader.report(request, access.id(), use);
    }

    /** Opens a batch, to be read as it arrives. */
    public BatchEnrolmentService.Source openBatch() throws IOException {
        return reader.batch(request);
    }
}
