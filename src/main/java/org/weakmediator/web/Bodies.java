package org.weakmediator.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.Capacity;
import org.weakmediator.session.ErrorCode;
import org.weakmediator.session.Limits;
import org.weakmediator.session.Refusal;
import org.weakmediator.session.WatchedStream;
import org.weakmediator.session.batch.Batches;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;

/** Reads request bodies within the limits, and refuses one before it has taken the memory. */
@Component
final class Bodies {
    /** Up to here a body is read without asking. */
    private static final int SMALL_BYTES = 256 << 10;
    /** The most that a byte of JSON, and a token, grow to as a tree. */
    private static final int TREE_BYTES_PER_BYTE = 32;

    private static final int TREE_BYTES_PER_TOKEN = 56;
    private static final int INFLATE_BUFFER_BYTES = 32 << 10;
    private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};

    private final Limits limits;
    private final long treeBytes = Runtime.getRuntime().maxMemory() / 3;
    private final Capacity treeKilobytes = new Capacity((int) (treeBytes >> 10), "other large requests");

    record Batch(
            InputStream content,
            Batches.Format format,
            @Nullable Charset charset) {}

    Bodies(Limits limits) {
        this.limits = limits;
    }

    <T> T session(HttpServletRequest request, Function<JsonNode, T> use) throws IOException {
        return json(request, limits.sessionSize(), "session-size", false, use);
    }

    /** A report, or another short body. An empty one stands for an empty object. */
    <T> T report(HttpServletRequest request, Function<JsonNode, T> use) throws IOException {
        return json(request, limits.reportSize(), "report-size", true, use);
    }

    Batch batch(HttpServletRequest request) throws IOException {
        MediaType type = mediaType(request);
        Batches.Format format = switch (type.getType() + "/" + type.getSubtype()) {
            case "application/x-ndjson", "application/ndjson", "application/jsonl", "application/x-jsonlines" ->
                Batches.Format.NDJSON;
            case "text/csv", "application/csv", "text/tab-separated-values" -> Batches.Format.CSV;
            default ->
                throw new Refusal(
                        ErrorCode.UNSUPPORTED_MEDIA_TYPE,
                        "Send a batch with Content-Type: application/x-ndjson or text/csv.");
        };
        return new Batch(open(request, limits.batchSize(), "batch-size"), format, type.getCharset());
    }

    private <T> T json(
            HttpServletRequest request, DataSize most, String setting, boolean mayBeEmpty, Function<JsonNode, T> use)
            throws IOException {
        InputStream in = open(request, most, setting);
        byte[] head = readHead(in, request.getContentLengthLong());
        if (head.length == 0 && mayBeEmpty) {
            return use.apply(Replies.object());
        }
        MediaType type = mediaType(request);
        if (!type.getType().equals("application")
                || !(type.getSubtype().equals("json") || "json".equals(type.getSubtypeSuffix()))) {
            throw new Refusal(ErrorCode.UNSUPPORTED_MEDIA_TYPE, "Send this body with Content-Type: application/json.");
        }
        if (head.length <= SMALL_BYTES) {
            return treeKilobytes.using(
                    (head.length * TREE_BYTES_PER_BYTE) >> 10, () -> use.apply(Json.parse(head, limits.nesting())));
        }
        // Over half, so large bodies take turns while reports go on beside them.
        return treeKilobytes.using((int) (treeBytes >> 10) / 4 * 3, () -> use.apply(parseLarge(head, in)));
    }

    /** Up to one byte more than a small body has. The declared length spares a short body a long buffer. */
    private static byte[] readHead(InputStream in, long declared) throws IOException {
        int guess = (int) Math.min(Math.max(declared, 0), SMALL_BYTES) + 1;
        byte[] head = in.readNBytes(guess);
        return head.length < guess ? head : concatenate(head, in.readNBytes(SMALL_BYTES + 1 - guess));
    }

    private JsonNode parseLarge(byte[] head, InputStream rest) {
        byte[] bytes;
        try {
            bytes = concatenate(head, rest.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        long mostTokens = treeBytes / TREE_BYTES_PER_TOKEN;
        try (JsonParser parser = Json.MAPPER.createParser(bytes)) {
            for (long tokens = 0; parser.nextToken() != null; tokens++) {
                if (tokens == mostTokens) {
                    throw new Refusal(
                            ErrorCode.TOO_LARGE,
                            "The body has more than the " + mostTokens
                                    + " JSON tokens that this server's memory allows. Send a smaller game, or give the server a larger heap.");
                }
            }
        } catch (JacksonException unreadable) {
            throw Json.malformed(unreadable);
        }
        return Json.parse(bytes, limits.nesting());
    }

    /** The body, inflated if it is gzipped. The limit holds both before and after. */
    private static InputStream open(HttpServletRequest request, DataSize most, String setting) throws IOException {
        if (request.getContentLengthLong() > most.toBytes()) {
            throw tooLarge(most, setting);
        }
        String encoding = Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_ENCODING), "")
                .strip()
                .toLowerCase(Locale.ROOT);
        if (!List.of("", "identity", "gzip", "x-gzip").contains(encoding)) {
            throw new Refusal(ErrorCode.UNSUPPORTED_MEDIA_TYPE, "Content-Encoding must be gzip, or left out.");
        }
        PushbackInputStream in =
                new PushbackInputStream(bounded(request.getInputStream(), most, setting), GZIP_MAGIC.length) {
                    // GZIPInputStream looks for a further member only if bytes are available, and a network may pause.
                    @Override
                    public int available() {
                        return 1;
                    }
                };
        byte[] start = in.readNBytes(GZIP_MAGIC.length);
        in.unread(start);
        boolean gzipped = encoding.endsWith("gzip") || Arrays.equals(start, GZIP_MAGIC);
        return gzipped
                ? bounded(new GZIPInputStream(in, INFLATE_BUFFER_BYTES), most, setting)
                : new WatchedStream(in, (bytes, offset, length) -> {});
    }

    private static InputStream bounded(InputStream in, DataSize most, String setting) {
        long[] total = {0};
        return new WatchedStream(in, (bytes, offset, length) -> {
            total[0] += length;
            if (total[0] > most.toBytes()) {
                throw tooLarge(most, setting);
            }
        });
    }

    private static MediaType mediaType(HttpServletRequest request) {
        try {
            return request.getContentType() == null
                    ? MediaType.ALL
                    : MediaType.parseMediaType(request.getContentType());
        } catch (InvalidMediaTypeException unreadable) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED_MEDIA_TYPE, "Content-Type is not a media type, or names an unknown charset.");
        }
    }

    private static Refusal tooLarge(DataSize most, String setting) {
        return new Refusal(
                ErrorCode.TOO_LARGE,
                "The body may have at most " + most.toBytes()
                        + " bytes. Send less at a time, or ask the operator to raise mediator.limits." + setting + ".");
    }

    private static byte[] concatenate(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
