package org.weakmediator.session.results;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.engine.MemoryEstimate;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.spi.SuggestionPage;
import org.weakmediator.session.Credential;
import org.weakmediator.session.ResultStore;
import org.weakmediator.session.Role;
import org.weakmediator.session.Schedule;
import org.weakmediator.session.Session;
import org.weakmediator.session.Status;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.definition.DefinitionCache;
import org.weakmediator.session.enrolment.BatchUpload;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.packing.LabelChunk;

/** Decides whether a session's result may be shown, and gives each token the suggestions of its own seats. */
@Service
public final class ResultService {
    /**
     * The most seats for which a download reserves no memory. So few lines fit in a socket's buffer, and never wait for
     * their reader.
     */
    private static final int SHORT_STREAM_SEATS = 200;

    /** The memory that one download holds: a chunk of labels, a page of suggestions and the writer's buffers. */
    private static final int STREAM_BYTES = BatchUpload.LARGE_CHUNK_BYTES + (128 << 10);

    private final ResultStore store;
    private final DefinitionCache definitions;
    // Published pages never change, and each request has already checked that their session is still there.
    private final Cache<PageKey, byte[]> pages;
    private final LeasePool streams;

    /** The memory for single players' bounds. It is not the streams', so that slow downloads do not hold them up. */
    private final LeasePool bounds;

    private record PageKey(String id, int page) {}

    /**
     * Receives a batch's suggestions, one seat at a time. The action and the bound are null for a seat that has none.
     */
    @FunctionalInterface
    public interface Lines {
        void write(@Nullable String ref, int seat, @Nullable String action, @Nullable Double regretBound)
                throws IOException;
    }

    ResultService(ResultStore store, DefinitionCache definitions, HeapBudget budget) {
        this.store = store;
        this.definitions = definitions;
        this.bounds = budget.largeInputs();
        this.streams = new LeasePool(budget.bytes(HeapBudget.Share.STREAMS), "other downloads of suggestions");
        this.pages = Caffeine.newBuilder()
                .maximumWeight(budget.bytes(HeapBudget.Share.SUGGESTION_PAGES))
                .weigher((PageKey key, byte[] page) -> page.length + 200)
                .expireAfterWrite(Duration.ofMinutes(1))
                .executor(Runnable::run)
                .build();
    }

    /**
     * Reserves the memory that {@link #suggestions} holds for the caller's batch, for as long as she takes to read it.
     */
    public LeasePool.Lease reserveStream(SessionAccess access, boolean withBounds) {
        MemoryEstimate memory = definitions.engineOf(access.id()).memory();
        int seats = access.requireRole(Role.BATCH).seats();
        // A page of routes is larger than one of indices. It has about a third of the bytes that a run holds for them.
        long routes = memory.bytesPerSuggestion() * SessionEngine.PAGE_SEATS / 3;
        long lines = seats <= SHORT_STREAM_SEATS ? 0 : STREAM_BYTES + Math.min(routes, streams.total() / 4);
        return streams.take(access.id(), lines + (withBounds ? memory.ownBoundBytes() : 0));
    }

    /** The suggestion for the caller's own seat. */
    public OwnSuggestion suggestion(SessionAccess access) {
        int seat = access.requireRole(Role.PLAYER).firstSeat();
        requirePublished(access);
        SessionEngine engine = definitions.engineOf(access.id());
        long bytes = engine.memory().ownBoundBytes();
        LeasePool.Lease lease = bytes == 0 ? null : bounds.take(access.id(), bytes);
        try (lease) {
            SuggestionPage page = pageOf(access.id(), engine, seat);
            int offset = seat % SessionEngine.PAGE_SEATS;
            return new OwnSuggestion(seat, page.action(offset), page.regretBound(offset), page.details(offset));
        }
    }

    /** Writes a line for each seat of the caller's batch. It holds no database connection while the client is slow.
     *
     * @param withBounds whether to give each seat's own bound, which on a network takes a search
     */
    public void suggestions(SessionAccess access, boolean withBounds, Lines lines) throws IOException {
        Credential batch = access.requireRole(Role.BATCH);
        requirePublished(access);
        SessionEngine engine = definitions.engineOf(access.id());
        int seat = batch.firstSeat();
        SuggestionPage page = pageOf(access.id(), engine, seat);
        for (int part = 0; seat < batch.firstSeat() + batch.seats(); part++) {
            ByteBuffer refs =
                    LabelChunk.FORMAT.open(store.refChunk(access.id(), Objects.requireNonNull(batch.batchId()), part));
            while (refs.hasRemaining()) {
                LabelChunk.Line line = LabelChunk.readLine(refs);
                for (int end = seat + line.seats(); seat < end; seat++) {
                    if (seat % SessionEngine.PAGE_SEATS == 0) {
                        page = pageOf(access.id(), engine, seat);
                    }
                    int offset = seat % SessionEngine.PAGE_SEATS;
                    lines.write(line.label(), seat, page.action(offset), withBounds ? page.regretBound(offset) : null);
                }
            }
        }
    }

    public void requirePublished(SessionAccess access) {
        Status status = access.status();
        if (status == Status.FAILED) {
            throw new RefusalException(ErrorCode.SESSION_FAILED, Session.FAILURE_REASON);
        }
        if (status != Status.PUBLISHED) {
            throw new RefusalException(
                    ErrorCode.NOT_PUBLISHED,
                    "The session is " + status.label() + " and has no result yet. Ask again later, or add ?wait=60.",
                    untilExpected(access));
        }
    }

    /**
     * How long a caller should wait before asking again. It comes from the public schedule alone, never from the
     * worker's progress.
     */
    private static Duration untilExpected(SessionAccess access) {
        Schedule schedule = access.session().schedule();
        Instant expected = schedule.publishAt() == null && access.status() == Status.OPEN
                ? schedule.closesAt()
                : schedule.publishAt();
        return expected != null && expected.isAfter(access.at())
                ? Duration.between(access.at(), expected)
                : Duration.ofSeconds(1);
    }

    private SuggestionPage pageOf(String id, SessionEngine engine, int seat) {
        PageKey wanted = new PageKey(id, seat / SessionEngine.PAGE_SEATS);
        return engine.openSuggestions(
                Objects.requireNonNull(pages.get(wanted, key -> store.suggestionPage(key.id(), key.page()))));
    }
}
