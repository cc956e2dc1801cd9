package org.weakmediator.web.api;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.weakmediator.format.csv.SuggestionsCsv;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.Credential;
import org.weakmediator.session.Role;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.results.ResultService;
import org.weakmediator.web.document.GzipAndEtags;
import org.weakmediator.web.reply.CsvReplies;
import org.weakmediator.web.reply.StreamedReply;
import tools.jackson.core.JsonGenerator;

/**
 * Streams the suggestions of the caller's batch, as CSV or NDJSON, whichever her {@code Accept} header prefers.
 *
 * @param opening what a CSV file begins with
 * @param details whether each line has the seat's own bound too
 */
record SuggestionsDownload(ResultService results, SessionAccess access, String opening, boolean details)
        implements StreamedReply {
    private static final MediaType CSV = new MediaType("text", "csv");
    private static final int STREAM_BUFFER_BYTES = 32 << 10;

    @Override
    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Credential batch = access.requireRole(Role.BATCH);
        results.requirePublished(access);
        boolean csv = prefersCsv(request);
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        // The ETag is made from what the caller already knows, never from the suggestions.
        String form = (csv ? "csv" + opening.length() : "ndjson") + (details ? "-details" : "");
        if (GzipAndEtags.isUnchanged(request, response, access.id() + "-" + batch.firstSeat() + "-" + form)) {
            return;
        }
        LeasePool.Lease memory = results.reserveStream(access, details);
        try (memory) {
            response.setBufferSize(STREAM_BUFFER_BYTES);
            // No stream is closed on a failure, which would make one that was cut short look whole.
            OutputStream out = GzipAndEtags.chooseGzip(request, response)
                    ? new FastGzip(response.getOutputStream())
                    : response.getOutputStream();
            if (csv) {
                CsvReplies.beginCsv(response, access, "suggestions");
                Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                text.write(opening);
                results.suggestions(access, details, new SuggestionsCsv(text, details)::write);
                text.close();
            } else {
                response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
                writeLines(out);
            }
        }
    }

    private void writeLines(OutputStream stream) throws IOException {
        JsonGenerator out = Json.MAPPER.writer().withRootValueSeparator("").createGenerator(stream);
        results.suggestions(access, details, (ref, seat, action, regretBound) -> {
            out.writeStartObject()
                    .writeStringProperty("ref", ref)
                    .writeNumberProperty("seat", seat)
                    .writeStringProperty("action", action);
            if (details && regretBound == null) {
                out.writeNullProperty("regretBound");
            } else if (regretBound != null) {
                out.writeNumberProperty("regretBound", regretBound);
            }
            if (!access.session().isPrivate()) {
                out.writeBooleanProperty("private", false);
            }
            out.writeEndObject().writeRaw('\n');
        });
        out.close();
    }

    /** Compresses at the lowest level, which keeps up with the lines. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, STREAM_BUFFER_BYTES / 4);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    private static boolean prefersCsv(HttpServletRequest request) {
        try {
            List<MediaType> accepted = MediaType.parseMediaTypes(request.getHeader(HttpHeaders.ACCEPT));
            return preference(accepted, CSV) > preference(accepted, MediaType.APPLICATION_NDJSON);
        } catch (InvalidMediaTypeException unreadable) {
            throw new RefusalException(ErrorCode.NOT_ACCEPTABLE, "Accept must be application/x-ndjson or text/csv.");
        }
    }

    /** How much the client wants a media type: its {@code q} value, with a named type a little ahead of a wildcard. */
    private static double preference(List<MediaType> accepted, MediaType offer) {
        return accepted.stream()
                .filter(range -> range.includes(offer))
                .mapToDouble(range -> range.getQualityValue() * (range.isConcrete() ? 1.0001 : 1))
                .max()
                .orElse(0);
    }
}
