package org.weakmediator.web.api;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.results.WaitingRequests;
import org.weakmediator.web.document.DocumentSender;

/**
 * Serves {@code ?wait}, the long poll: holds a request until its session finishes or its time is up. A held request
 * gives its thread back, and is later dispatched to the same handler again.
 */
@Component
final class LongPolls {
    private final WaitingRequests waitingRequests;
    private final DocumentSender documents;
    // Spring's proxy for the request of the calling thread.
    private final HttpServletRequest request;

    LongPolls(WaitingRequests waitingRequests, DocumentSender documents, HttpServletRequest request) {
        this.waitingRequests = waitingRequests;
        this.documents = documents;
        this.request = request;
    }

    /**
     * The reply, if the session has finished or the caller's wait is over. Otherwise it holds the request and returns
     * null.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Dispatching fails only when the client has gone.
    <T> @Nullable T whenFinished(SessionAccess access, @Nullable Double seconds, Supplier<T> reply) {
        Duration patience = Duration.ofMillis(seconds == null ? 0 : Math.round(1000 * seconds));
        if (patience.isZero() || access.status().isFinished() || request.getDispatcherType() == DispatcherType.ASYNC) {
            return reply.get();
        }
        documents.requireConnectionToSpare();
        CompletableFuture<Boolean> over = waitingRequests.await(access.id(), patience);
        AsyncContext held = request.startAsync();
        // The wait has its own clock.
        held.setTimeout(0);
        over.thenRun(held::dispatch);
        return null;
    }
}
