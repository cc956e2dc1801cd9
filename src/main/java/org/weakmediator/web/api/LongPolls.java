package org.weakmediator.web.api;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Component;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.results.WaitingRequests;
import org.weakmediator.web.document.DocumentSender;
import org.weakmediator.web.request.RequestHeaders;

/** Serves {@code ?wait}. A held request gives its thread back, and is later dispatched to the same route again. */
@Component
final class LongPolls {
    private final WaitingRequests waits;
    private final DocumentSender documents;

    LongPolls(WaitingRequests waits, DocumentSender documents) {
        this.documents = documents;
        this.waits = waits;
    }

    /** Returns true when the request is now held, and the route must write nothing. */
    @SuppressWarnings("FutureReturnValueIgnored") // Dispatching fails only when the client has gone.
    boolean hold(HttpServletRequest request, SessionAccess access) {
        Duration patience = RequestHeaders.patience(request);
        if (patience.isZero() || access.status().isFinished() || request.getDispatcherType() == DispatcherType.ASYNC) {
            return false;
        }
        documents.requireConnectionToSpare();
        CompletableFuture<Boolean> over = waits.await(access.id(), patience);
        AsyncContext held = request.startAsync();
        // The wait has its own clock.
        held.setTimeout(0);
        over.thenRun(held::dispatch);
        return true;
    }
}
