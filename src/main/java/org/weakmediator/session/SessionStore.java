package org.weakmediator.session;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;

/**
 * Keeps sessions. In this and the other stores, a method that returns has made its change durable, a {@link RefusalException}
 * for a broken rule has changed nothing, and any method may refuse with {@link ErrorCode#STORE_UNAVAILABLE}.
 */
public interface SessionStore {
    /** A session's public JSON, which never changes. */
    record Documents(byte[] body, byte[] plan) {}

    record Found(Session session, @Nullable Credential credential) {}

    record Listing(Session session, @Nullable String name, String mechanism, Instant createdAt) {}

    /** A place in the list of sessions, which runs from the newest to the oldest. */
    record Cursor(Instant createdAt, String id) {}

    /** Sessions by the status that they show. */
    record Counts(Map<Status, Long> sessions, long seatsTaken) {}

    /**
     * Returns false, and stores nothing, when {@code mostUnfinished} sessions already show as open or solving, or when
     * another's id begins with {@code uniquePrefix}.
     */
    boolean create(
            Listing listing,
            Documents documents,
            Credential organiser,
            int mostUnfinished,
            @Nullable String uniquePrefix);

    /** The session, with its credential of that hash if it has one. */
    @Nullable
    Found find(String id, byte @Nullable [] tokenHash);

    default @Nullable Credential credential(String id, byte[] tokenHash) {
        Found found = find(id, tokenHash);
        return found == null ? null : found.credential();
    }

    /** Unlike {@link #find}, it never lags behind a change that is being made. */
    @Nullable
    Session session(String id);

    StoredDocument document(String id, StoredDocument.Part part);

    /** The session whose id begins so, if there is one. */
    @Nullable
    String idBeginning(String prefix);

    List<Listing> list(@Nullable Cursor after, int limit);

    /** Puts off the erasure of a session that is still open. */
    void keepUntil(String id, Instant expiry);

    /** Moves an open session to solving and queues its job, in one transaction. Does nothing to any other. */
    void close(String id);

    List<String> dueToClose(Instant now);

    void delete(String id);

    void deleteExpired(Instant now);

    Counts counts(Instant now);

    /** Random bytes that are made once, and are the same for all replicas. */
    byte[] serverSecret();

    /** Stores the hash of a generated operator's key unless there is one, and returns the one that stands. */
    byte[] settleOperatorKey(byte[] candidateHash);
}
