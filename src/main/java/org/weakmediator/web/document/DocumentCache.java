package org.weakmediator.web.document;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.StoredDocument;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.lifecycle.SessionService;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.limits.SingleFlight;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;

/**
 * Caches the public JSON of sessions and billboards, as {@link SharedDocument}s that many clients read at once. It
 * loads each from the store when it is asked for, and drops it after a minute unused.
 */
@Component
final class DocumentCache implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DocumentCache.class);
    private static final int BUFFER_BYTES = 16 << 10;
    private static final int ENTRY_BYTES = 1 << 10;

    /** How many large documents may be copied from the store at once. Each takes some megabytes meanwhile. */
    private static final int LARGE_LOADS_AT_ONCE = 2;

    private static final int LARGE_BYTES = 64 << 10;

    private final SessionService sessions;
    private final LeasePool memory;
    private final LeasePool largeLoads = new LeasePool(LARGE_LOADS_AT_ONCE, "other large replies");
    private final SingleFlight<Key> loads = new SingleFlight<>();
    private final Cache<Key, SharedDocument> cache;

    /** Which JSON of a session a cached document holds. */
    enum View {
        /** The end of a session's reply: its plan, and its body's fields. */
        SESSION,
        BILLBOARD,
        BILLBOARD_WITHOUT_SIGNAL
    }

    private record Key(String id, View view) {}

    DocumentCache(SessionService sessions, HeapBudget budget) {
        this.sessions = sessions;
        this.memory = new LeasePool(budget.bytes(HeapBudget.Share.DOCUMENTS), "other replies");
        this.cache = Caffeine.newBuilder()
                // The rest is for those that have left the cache and are still being read.
                .maximumWeight(memory.total() / 4 * 3)
                .weigher((Key key, SharedDocument document) -> document.weight() + ENTRY_BYTES)
                .expireAfterAccess(Duration.ofMinutes(1))
                .removalListener((key, document, cause) ->
                        Objects.requireNonNull(document).release())
                .executor(Runnable::run)
                .build();
    }

    /**
     * The shared copy of a document, loaded if need be. The caller must have checked that it may be shown, and must
     * release it.
     */
    SharedDocument open(SessionAccess access, View view) {
        Key key = new Key(access.id(), view);
        SharedDocument known = retained(key);
        return known != null
                ? known
                : loads.run(key, () -> Objects.requireNonNullElseGet(retained(key), () -> load(access, key)));
    }

    /** Frees the files of documents that nobody asks for any more. */
    @Scheduled(fixedDelay = 10_000)
    void expire() {
        cache.cleanUp();
    }

    @Override
    public void close() {
        cache.invalidateAll();
    }

    private @Nullable SharedDocument retained(Key key) {
        SharedDocument document = cache.getIfPresent(key);
        return document != null && document.retain() ? document : null;
    }

    private SharedDocument load(SessionAccess access, Key key) {
        StoredDocument stored = sessions.document(
                access, key.view() == View.SESSION ? StoredDocument.Part.BODY : StoredDocument.Part.BILLBOARD);
        LeasePool.Lease place = largeLoads.take(access.id(), stored.length() > LARGE_BYTES ? 1 : 0);
        try (place) {
            SharedDocument document = SharedDocument.of(memory, out -> {
                switch (key.view()) {
                    case SESSION -> writeSession(sessions.document(access, StoredDocument.Part.PLAN), stored, out);
                    case BILLBOARD -> stored.open().transferTo(out);
                    case BILLBOARD_WITHOUT_SIGNAL -> writeWithoutSignal(stored, out);
                }
            });
            document.retain();
            cache.put(key, document);
            return document;
        } catch (IOException | JacksonIOException failure) {
            LOG.error(
                    "A large reply could not be put in the temporary folder (java.io.tmpdir): {}", failure.toString());
            throw RefusalException.storeUnavailable();
        }
    }

    private static void writeSession(StoredDocument plan, StoredDocument body, OutputStream out) throws IOException {
        out.write(",\"plan\":".getBytes(StandardCharsets.UTF_8));
        plan.open().transferTo(out);
        out.write(',');
        InputStream fields = body.open();
        // Its opening brace.
        fields.skipNBytes(1);
        fields.transferTo(out);
    }

    private static void writeWithoutSignal(StoredDocument billboard, OutputStream out) {
        try (JsonParser parser = Json.MAPPER.createParser(billboard.open());
                JsonGenerator copy = Json.MAPPER.createGenerator(new BufferedOutputStream(out, BUFFER_BYTES))) {
            parser.nextToken();
            copy.writeStartObject();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                if (name.equals("signal")) {
                    parser.skipChildren();
                } else {
                    copy.writeName(name);
                    copy.copyCurrentStructure(parser);
                }
            }
            copy.writeEndObject();
        }
    }
}
