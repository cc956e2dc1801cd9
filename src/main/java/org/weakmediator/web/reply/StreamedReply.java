package org.weakmediator.web.reply;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * A reply that is too large to hold in memory, and so writes itself once the handler has returned it. Unlike Spring's
 * {@code StreamingResponseBody}, it takes no second thread, and can still be refused with a problem.
 */
@FunctionalInterface
public interface StreamedReply {
    void send(HttpServletRequest request, HttpServletResponse response) throws IOException;
}
