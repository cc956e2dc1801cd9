package org.weakmediator.web.request;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.enrolment.BatchEnrolmentService;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.limits.Limits;
import org.weakmediator.session.limits.ParsingMemory;
import org.weakmediator.session.limits.WatchedStream;
import tools.jackson.databind.JsonNode;

/**
 * Reads request bodies, inflating gzip, within the server's limits on size and memory. It reserves memory as a body
 * needs it, so that one is refused before it has taken too much.
 */
@Component
final class RequestBodyReader {
    /** The longest body that is read without reserving memory for its bytes. */
    private static final int TINY_BYTES = 16 << 10;

    /** How long a body that has reserved memory may take over its first {@link ParsingMemory#SHORT_BYTES}. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static final int BLOCK_BYTES = 64 << 10;
    private static final int INFLATE_BUFFER_BYTES = 32 << 10;
    private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};

    private static final Pattern WORKBOOK = Pattern.compile("spreadsheet|excel|numbers");

    /** The owner of the memory that the bodies of new sessions and plans lease, since they have no session yet. */
    private static final String OPERATOR = "operator";

    private final Limits limits;
    private final HeapBudget budget;
    private final LeasePool shortTrees;
    private final SizeLimit sessionSize;
    private final SizeLimit withFilesSize;
    private final SizeLimit reportSize;
    private final SizeLimit batchSize;

    /** What a JSON body holds. Only a report may be empty, and files take more memory to parse. */
    private enum Shape {
        GAME,
        REPORT,
        FILES
    }

    private record SizeLimit(DataSize most, String setting, String remedy) {
        RefusalException refusal() {
            return new RefusalException(
                    ErrorCode.TOO_LARGE,
                    "The body may have at most " + most.toBytes() + " bytes, before and after inflating. " + remedy
                            + ", or ask the operator to raise mediator.limits." + setting + ".");
        }
    }

    RequestBodyReader(Limits limits, HeapBudget budget) {
        this.limits = limits;
        this.budget = budget;
        this.shortTrees = new LeasePool(budget.bytes(HeapBudget.Share.SHORT_BODIES), "other large requests");
        this.sessionSize = new SizeLimit(limits.sessionSize(), "session-size", "Send a smaller game");
        this.withFilesSize = new SizeLimit(limits.sessionSize(), "session-size", "Send less, use the command line");
        this.reportSize = new SizeLimit(limits.reportSize(), "report-size", "Name fewer actions in it");
        this.batchSize = new SizeLimit(limits.batchSize(), "batch-size", "Split it into several batches");
    }

    /** Parses the body of a new session or a plan and hands it to {@code use}, while its memory is reserved. */
    <T> T session(HttpServletRequest request, Function<JsonNode, T> use) throws IOException {
        return json(request, OPERATOR, sessionSize, Shape.GAME, use);
    }

    /** As {@link #session}, for an operator's body that carries whole files as strings. */
    <T> T withFiles(HttpServletRequest request, Function<JsonNode, T> use) throws IOException {
        return json(request, OPERATOR, withFilesSize, Shape.FILES, use);
    }

    /**
     * Parses a report, or another short body, and hands it to {@code use}. An empty body stands for an empty object.
     */
    <T> T report(HttpServletRequest request, String sessionId, Function<JsonNode, T> use) throws IOException {
        return json(request, sessionId, reportSize, Shape.REPORT, use);
    }

    BatchEnrolmentService.Source batch(HttpServletRequest request) throws IOException {
        MediaType type = mediaType(request);
        BatchFormat format = switch (type.getType() + "/" + type.getSubtype()) {
            case "application/x-ndjson", "application/ndjson", "application/jsonl", "application/x-jsonlines" ->
                BatchFormat.NDJSON;
            // Windows gives CSV files Excel's type. The reader knows a real workbook by its first bytes.
            case "text/csv", "application/csv", "text/tab-separated-values", "application/vnd.ms-excel" ->
                BatchFormat.CSV;
            default ->
                throw new RefusalException(
                        ErrorCode.UNSUPPORTED_MEDIA_TYPE,
                        WORKBOOK.matcher(type.getSubtype()).find()
                                ? "This is a workbook. Save the sheet as CSV (CSV UTF-8 in Excel), and send that with Content-Type: text/csv."
                                : "Send a batch with Content-Type: application/x-ndjson or text/csv.");
        };
        return new BatchEnrolmentService.Source(open(request, batchSize), format, type.getCharset());
    }

    private <T> T json(
            HttpServletRequest request, String owner, SizeLimit limit, Shape shape, Function<JsonNode, T> use)
            throws IOException {
        InputStream in = open(request, limit);
        long declared = request.getContentLengthLong();
        // The declared length spares a short body a long buffer.
        int guess = (int) (declared < 0 ? TINY_BYTES : Math.min(declared, TINY_BYTES)) + 1;
        byte[] head = in.readNBytes(guess);
        if (head.length == 0 && shape == Shape.REPORT) {
            return use.apply(Json.MAPPER.createObjectNode());
        }
        MediaType type = mediaType(request);
        if (!type.getType().equals("application")
                || !(type.getSubtype().equals("json") || "json".equals(type.getSubtypeSuffix()))) {
            throw new RefusalException(
                    ErrorCode.UNSUPPORTED_MEDIA_TYPE, "Send this body with Content-Type: application/json.");
        }
        if (head.length < guess) {
            return useShort(head, owner, use);
        }
        LeasePool.Lease arriving = budget.buffers().take(owner, ParsingMemory.SHORT_BYTES);
        try (arriving) {
            byte[] more = concatenate(List.of(head, timed(in).readNBytes(ParsingMemory.SHORT_BYTES + 1 - guess)));
            return more.length <= ParsingMemory.SHORT_BYTES
                    ? useShort(more, owner, use)
                    : useLarge(more, in, declared, owner, shape, use);
        }
    }

    private <T> T useShort(byte[] body, String owner, Function<JsonNode, T> use) {
        LeasePool.Lease tree = shortTrees.take(owner, (long) body.length * HeapBudget.PARSED_BYTES_PER_BYTE);
        try (tree) {
            return use.apply(Json.parse(body, limits.nesting()));
        }
    }

    private <T> T useLarge(
            byte[] head, InputStream rest, long declared, String owner, Shape shape, Function<JsonNode, T> use)
            throws IOException {
        // Lease it all at once if the length is known, or bodies that each hold a part would wait for each other.
        try (LeasePool.Lease lease = budget.largeInputs().take(owner, Math.max(0, declared))) {
            List<byte[]> blocks = new ArrayList<>(List.of(head));
            long bytes = head.length;
            for (byte[] block = rest.readNBytes(BLOCK_BYTES); block.length > 0; block = rest.readNBytes(BLOCK_BYTES)) {
                blocks.add(block);
                bytes += block.length;
                lease.resize(Math.max(declared, bytes));
            }
            long most = ParsingMemory.mostTokens(budget);
            long tokens = ParsingMemory.countTokens(
                    new SequenceInputStream(Collections.enumeration(
                            blocks.stream().map(ByteArrayInputStream::new).toList())),
                    most);
            if (tokens > most) {
                throw new RefusalException(
                        ErrorCode.TOO_LARGE,
                        "The body is too large for this server's memory: it has more than " + most
                                + " numbers, names and brackets. Send a smaller game, or give the server a larger heap.");
            }
            long needed = shape == Shape.FILES
                    ? ParsingMemory.neededWithFiles(budget, bytes, tokens)
                    : ParsingMemory.needed(bytes, tokens);
            return ParsingMemory.within(budget, lease, needed, () -> {
                JsonNode tree = Json.parse(concatenate(blocks), limits.nesting());
                blocks.clear();
                return use.apply(tree);
            });
        }
    }

    /** The body, inflated if it is gzipped. The limit holds both before and after. */
    private static InputStream open(HttpServletRequest request, SizeLimit limit) throws IOException {
        if (request.getContentLengthLong() > limit.most().toBytes()) {
            throw limit.refusal();
        }
        String encoding = Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_ENCODING), "")
                .strip()
                .toLowerCase(Locale.ROOT);
        if (!List.of("", "identity", "gzip", "x-gzip").contains(encoding)) {
            throw new RefusalException(ErrorCode.UNSUPPORTED_MEDIA_TYPE, "Content-Encoding must be gzip, or left out.");
        }
        PushbackInputStream in = new PushbackInputStream(bounded(request.getInputStream(), limit), GZIP_MAGIC.length) {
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
                ? bounded(new GZIPInputStream(in, INFLATE_BUFFER_BYTES), limit)
                : new WatchedStream(in, (bytes, offset, length) -> {});
    }

    private static InputStream timed(InputStream in) {
        long began = System.nanoTime();
        return new WatchedStream(in, (bytes, offset, length) -> {
            if (System.nanoTime() - began > PATIENCE.toNanos()) {
                throw RefusalException.tooSlow();
            }
        });
    }

    private static InputStream bounded(InputStream in, SizeLimit limit) {
        long[] total = {0};
        return new WatchedStream(in, (bytes, offset, length) -> {
            total[0] += length;
            if (total[0] > limit.most().toBytes()) {
                throw limit.refusal();
            }
        });
    }

    private static MediaType mediaType(HttpServletRequest request) {
        try {
            return request.getContentType() == null
                    ? MediaType.ALL
                    : MediaType.parseMediaType(request.getContentType());
        } catch (InvalidMediaTypeException unreadable) {
            throw new RefusalException(
                    ErrorCode.UNSUPPORTED_MEDIA_TYPE, "Content-Type is not a media type, or names an unknown charset.");
        }
    }

    private static byte[] concatenate(List<byte[]> parts) {
        ByteBuffer whole =
                ByteBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
        parts.forEach(whole::put);
        return whole.array();
    }
}
