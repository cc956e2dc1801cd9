package org.weakmediator.web.document;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.DigestUtils;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.results.WaitingRequests;
import org.weakmediator.web.document.DocumentCache.View;
import org.weakmediator.web.reply.StreamedReply;

/** Sends sessions and billboards from their shared copies, with gzip and an ETag. */
@Component
public final class DocumentSender {
    /** The shortest document that is gzipped. Shorter ones gain little from compression. */
    private static final int LEAST_GZIPPED_BYTES = 2 << 10;

    /**
     * How many connections a long download counts as. Tomcat keeps what a slow client has not yet taken in a buffer,
     * which doubles the cost of her connection.
     */
    private static final int PLACES_PER_DOWNLOAD = 2;

    private static final byte[] NOTHING = {};

    private final DocumentCache cache;
    private final WaitingRequests waitingRequests;
    /** The most connections that long downloads and waiting requests may hold together. */
    private final int mostHeld;

    private final LeasePool placesBySession;
    private final AtomicInteger downloads = new AtomicInteger();

    DocumentSender(DocumentCache cache, WaitingRequests waitingRequests, HeapBudget budget) {
        this.cache = cache;
        this.waitingRequests = waitingRequests;
        this.mostHeld = budget.connections() - (budget.connections() - budget.waitingRequests()) / 2;
        this.placesBySession = new LeasePool(mostHeld / PLACES_PER_DOWNLOAD, "other downloads");
    }

    /**
     * Refuses with {@code server-busy} if long downloads and waiting requests hold all the connections that they may.
     * They must leave some for others.
     */
    public void requireConnectionToSpare() {
        if (PLACES_PER_DOWNLOAD * downloads.get() + waitingRequests.count() >= mostHeld) {
            throw RefusalException.busy("other downloads and waiting requests");
        }
    }

    /** The billboard of a session that is published, with its signal or without. */
    public StreamedReply billboard(SessionAccess access, boolean signal) {
        return (request, response) -> {
            // A session has one billboard, for ever.
            if (!GzipAndEtags.isUnchanged(request, response, access.id() + (signal ? "-billboard" : "-summary"))) {
                View view = signal ? View.BILLBOARD : View.BILLBOARD_WITHOUT_SIGNAL;
                send(request, response, access, NOTHING, cache.open(access, view));
            }
        };
    }

    /**
     * The reply that shows a session: one JSON object with these fields, which may differ for each caller, then the
     * plan and the fields of the session's body.
     */
    public StreamedReply session(SessionAccess access, Record fields) {
        byte[] head = opening(fields);
        return (request, response) -> {
            if (!GzipAndEtags.isUnchanged(request, response, DigestUtils.md5DigestAsHex(head))) {
                send(request, response, access, head, cache.open(access, View.SESSION));
            }
        };
    }

    /**
     * Like {@link #session}, for a session that has just been created. It is written from the documents that were just
     * stored, not from a shared copy, because once a session exists nothing may keep its token from the organiser.
     */
    public StreamedReply created(String location, Record fields, SessionStore.Documents documents) {
        return (request, response) -> {
            response.setHeader(HttpHeaders.LOCATION, location);
            sendCreated(response, fields, documents);
        };
    }

    private static void sendCreated(HttpServletResponse response, Record fields, SessionStore.Documents documents)
            throws IOException {
        byte[] head = opening(fields);
        byte[] planKey = ",\"plan\":".getBytes(StandardCharsets.UTF_8);
        byte[] body = documents.body();
        response.setStatus(HttpStatus.CREATED.value());
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.setContentLength(head.length + planKey.length + documents.plan().length + body.length);
        OutputStream out = response.getOutputStream();
        out.write(head);
        out.write(planKey);
        out.write(documents.plan());
        out.write(',');
        out.write(body, 1, body.length - 1);
    }

    private void send(
            HttpServletRequest request,
            HttpServletResponse response,
            SessionAccess access,
            byte[] head,
            SharedDocument document)
            throws IOException {
        LeasePool.Lease place = placesBySession.lease(access.id());
        boolean handedOver = false;
        try {
            Spool plain = document.plain();
            // A request that was held by ?wait already has its connection, and is not refused now.
            if (plain.length() > 8 * Download.WRITE_BYTES && request.getDispatcherType() != DispatcherType.ASYNC) {
                requireConnectionToSpare();
                if (!place.tryResize(1)) {
                    throw RefusalException.busy("other downloads from this session");
                }
            }
            boolean gzip = plain.length() >= LEAST_GZIPPED_BYTES && GzipAndEtags.chooseGzip(request, response);
            GzipFrame frame =
                    gzip ? GzipFrame.around(head, document.checksum(), plain.length()) : new GzipFrame(head, NOTHING);
            Spool middle = gzip ? document.deflated() : plain;
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            response.setContentLength(frame.before().length + middle.length() + frame.after().length);
            if (request.getMethod().equals("HEAD")) {
                return;
            }
            if (middle.length() <= Download.WRITE_BYTES) {
                writeAtOnce(response.getOutputStream(), frame, middle);
                return;
            }
            Download.start(request, frame.before(), middle, frame.after(), () -> {
                downloads.decrementAndGet();
                place.close();
                document.release();
            });
            downloads.incrementAndGet();
            handedOver = true;
        } finally {
            if (!handedOver) {
                place.close();
                document.release();
            }
        }
    }

    private static void writeAtOnce(OutputStream out, GzipFrame frame, Spool middle) throws IOException {
        byte[] bytes = new byte[middle.length()];
        middle.read(0, bytes);
        out.write(frame.before());
        out.write(bytes);
        out.write(frame.after());
    }

    /** The fields as a JSON object without its closing brace, so that more can follow. */
    private static byte[] opening(Record fields) {
        byte[] whole = Json.MAPPER.writeValueAsBytes(fields);
        return Arrays.copyOf(whole, whole.length - 1);
    }
}
