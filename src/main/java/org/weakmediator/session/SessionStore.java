package org.weakmediator.session;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;

/**
 * Storage for sessions themselves: creates, finds, lists, closes and deletes them.
 *
 * <p>In this and the other stores, a method that returns has made its change durable, a {@link RefusalException} for a
 * broken rule has changed nothing, and any method may refuse with {@link ErrorCode#STORE_UNAVAILABLE}.
 */
public interface SessionStore {
    /** A session's public JSON, which never changes. */
    record Documents(byte[] body, byte[] plan) {}

    /** A session, and its credential for the token that was looked up, or null if it has none. */
    record Found(Session session, @Nullable Credential credential) {}

    /** A session, with the further fields that the list of sessions shows. */
    record Listing(Session session, @Nullable String name, String mechanism, Instant createdAt) {}

    /** A place in the list of sessions, which runs from the newest to the oldest. */
    record Cursor(Instant createdAt, String id) {}

    /** How many sessions show each status, and how many seats are taken in all of them. */
    record Counts(Map<Status, Long> sessions, long seatsTaken) {}

    /**
     * Stores a new session with its documents and its organiser's credential. Returns false, and stores nothing, when
     * {@code mostUnfinished} sessions already show as open or solving, or when another's id begins with
     * {@code uniquePrefix}.
     */
    boolean create(
            Listing listing,
            Documents documents,
            Credential organiser,
            int mostUnfinished,
            @Nullable String uniquePrefix);

    /** Finds a session, and its credential for a token's hash if it has one. Null if there is no such session. */
    @Nullable
    Found find(String id, byte @Nullable [] tokenHash);

    default @Nullable Credential credential(String id, byte[] tokenHash) {
        Found found = find(id, tokenHash);
        return found == null ? null : found.credential();
    }

    /**
     * Reads a session afresh, or returns null if there is none. Unlike {@link #find}, it is never served from a cache,
     * so it never lags behind a change that is being made.
     */
    @Nullable
    Session session(String id);

    StoredDocument document(String id, StoredDocument.Part part);

    /** The id of the session whose id begins with this prefix, or null if there is none. */
    @Nullable
    String idBeginning(String prefix);

    List<Listing> list(@Nullable Cursor after, int limit);

    /** Puts off the erasure of a session that is still open. */
    void keepUntil(String id, Instant expiry);

    /** Moves an open session to solving and queues its job, in one transaction. Does nothing to any other. */
    void close(String id);

    /** The ids of the sessions that are still stored as open although their closing time has come. */
    List<String> dueToClose(Instant now);

    void delete(String id);

    void deleteExpired(Instant now);

    Counts counts(Instant now);

    /** The server's own secret: random bytes that are made once, and are the same for all replicas. */
    byte[] serverSecret();

    /** Stores the hash of a generated operator's key unless there is one, and returns the one that stands. */
    byte[] settleOperatorKey(byte[] candidateHash);
}
