package org.weakmediator.session.results;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.game.Names;
import org.weakmediator.game.internal.PackedTypes;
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
import org.weakmediator.session.packing.ReportPacking;

/** Says when a result may be shown, and shows a suggestion to the holder of its seat. */
@Service
public final class ResultService {
    /** The lines of so few seats fit in a socket's buffer, so they never wait for their reader. */
    private static final int SHORT_STREAM_SEATS = 200;

    /** A chunk of labels, a page of suggestions and the writer's buffers. */
    private static final int STREAM_BYTES = BatchUpload.LARGE_CHUNK_BYTES + (128 << 10);

    private final ResultStore store;
    private final DefinitionCache definitions;
    // Published pages never change, and each request has already checked that their session is still there.
    private final Cache<PageKey, SuggestionPage> pages;
    private final LeasePool streams;

    private record PageKey(String id, int page) {}

    @FunctionalInterface
    public interface Lines {
        void write(@Nullable String ref, int seat, @Nullable String action) throws IOException;
    }

    ResultService(ResultStore store, DefinitionCache definitions, HeapBudget budget) {
        this.store = store;
        this.definitions = definitions;
        this.streams = new LeasePool(budget.bytes(HeapBudget.Share.STREAMS), "other downloads of suggestions");
        this.pages = Caffeine.newBuilder()
                .maximumWeight(budget.bytes(HeapBudget.Share.SUGGESTION_PAGES))
                .weigher((PageKey key, SuggestionPage page) -> page.size() + 200)
                .expireAfterWrite(Duration.ofMinutes(1))
                .executor(Runnable::run)
                .build();
    }

    /** Reserves the memory that {@link #suggestions} holds for the caller's batch, for as long as she takes to read it. */
    public LeasePool.Lease reserveStream(SessionAccess access) {
        int seats = access.require(Role.BATCH).seats();
        return streams.take(access.id(), seats <= SHORT_STREAM_SEATS ? 0 : STREAM_BYTES);
    }

    /** The caller's own action; null after ⊥ or silence. */
    public @Nullable String suggestion(SessionAccess access) {
        int seat = access.require(Role.PLAYER).firstSeat();
        requirePublished(access);
        return pageOf(access.id(), seat)
                .action(seat, definitions.of(access.id()).game().actions());
    }

    /** Writes a line for each seat of the caller's batch. It holds no connection while the reader is slow. */
    public void suggestions(SessionAccess access, Lines lines) throws IOException {
        Credential batch = access.require(Role.BATCH);
        requirePublished(access);
        Names actions = definitions.of(access.id()).game().actions();
        int seat = batch.firstSeat();
        SuggestionPage page = pageOf(access.id(), seat);
        for (int part = 0; seat < batch.firstSeat() + batch.seats(); part++) {
            ByteBuffer refs =
                    ReportPacking.open(store.refChunk(access.id(), Objects.requireNonNull(batch.batchId()), part));
            while (refs.hasRemaining()) {
                int end = seat + PackedTypes.readVarint(refs);
                String ref = readRef(refs);
                for (; seat < end; seat++) {
                    if (seat % SuggestionPage.SEATS == 0) {
                        page = pageOf(access.id(), seat);
                    }
                    lines.write(ref, seat, page.action(seat, actions));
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

    /** From the public schedule alone, never from the worker's progress. */
    private static Duration untilExpected(SessionAccess access) {
        Schedule schedule = access.session().schedule();
        Instant expected = schedule.publishAt() == null && access.status() == Status.OPEN
                ? schedule.closesAt()
                : schedule.publishAt();
        return expected != null && expected.isAfter(access.at())
                ? Duration.between(access.at(), expected)
                : Duration.ofSeconds(1);
    }

    private SuggestionPage pageOf(String id, int seat) {
        PageKey wanted = new PageKey(id, seat / SuggestionPage.SEATS);
        return Objects.requireNonNull(
                pages.get(wanted, key -> new SuggestionPage(store.suggestionPage(key.id(), key.page()))));
    }

    private static @Nullable String readRef(ByteBuffer refs) {
        int length = PackedTypes.readVarint(refs) - 1;
        if (length < 0) {
            return null;
        }
        byte[] label = new byte[length];
        refs.get(label);
        return new String(label, StandardCharsets.UTF_8);
    }
}
