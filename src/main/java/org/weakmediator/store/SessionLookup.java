package org.weakmediator.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.Credential;
import org.weakmediator.session.Role;
import org.weakmediator.session.Session;
import org.weakmediator.session.SessionStore;
import org.weakmediator.store.database.Database;

/**
 * Finds a session and the caller's credential, as every request to a session needs.
 *
 * <p>On PostgreSQL it asks the database each time, since another replica may have changed them. On SQLite this server
 * is the only writer and knows when a session changes, so it caches them until then.
 */
final class SessionLookup {
    private static final String FIND = "SELECT " + SharedQueries.SESSION + ", " + SharedQueries.CREDENTIAL
            + " FROM sessions s LEFT JOIN credentials c ON c.session_id = s.id AND c.hash = ? WHERE s.id = ?";
    private static final byte[] NO_HASH = {0};
    private static final int CREDENTIAL_BYTES = 400;
    /**
     * How long a session stays cached, in case another process writes to the file after all. Writes check the state
     * themselves, so none goes wrong.
     */
    private static final Duration TRUSTED_FOR = Duration.ofMillis(250);

    private final Database database;
    private final Cache<String, Session> sessions = Caffeine.newBuilder()
            .expireAfterWrite(TRUSTED_FOR)
            .executor(Runnable::run)
            .build();
    private final Cache<Holder, Credential> credentials;

    private record Holder(String id, ByteBuffer hash) {}

    SessionLookup(Database database, long cacheBytes) {
        this.database = database;
        this.credentials = Caffeine.newBuilder()
                .maximumSize(cacheBytes / CREDENTIAL_BYTES)
                .executor(Runnable::run)
                .build();
        // Invalidating waits for a load that is under way, so an old row cannot outlast it.
        database.afterExclusiveWrites(sessions::invalidate);
    }

    SessionStore.@Nullable Found find(String id, byte @Nullable [] hash) {
        if (database.isShared()) {
            return query(id, hash);
        }
        if (hash == null) {
            return remembered(id, null);
        }
        Holder holder = new Holder(id, ByteBuffer.wrap(hash));
        Credential known = credentials.getIfPresent(holder);
        if (known != null) {
            return remembered(id, known);
        }
        SessionStore.Found found = query(id, hash);
        Credential credential = found == null ? null : found.credential();
        // Only an invitation ever changes.
        if (credential != null && credential.role() != Role.INVITATION) {
            credentials.put(holder, credential);
        }
        return found;
    }

    /** Reads a session from the database, and drops any cached copy. So what is found afterwards is at least as new. */
    @Nullable
    Session fresh(String id) {
        Session session = load(id);
        sessions.invalidate(id);
        return session;
    }

    private SessionStore.@Nullable Found remembered(String id, @Nullable Credential credential) {
        Session session = sessions.get(id, this::load);
        return session == null ? null : new SessionStore.Found(session, credential);
    }

    private @Nullable Session load(String id) {
        SessionStore.Found found = query(id, null);
        return found == null ? null : found.session();
    }

    private SessionStore.@Nullable Found query(String id, byte @Nullable [] tokenHash) {
        byte[] hash = tokenHash == null ? NO_HASH : tokenHash;
        return database.first(
                (row, index) -> new SessionStore.Found(
                        SharedQueries.session(row),
                        row.getString(SharedQueries.AFTER_SESSION) == null
                                ? null
                                : SharedQueries.credential(row, SharedQueries.AFTER_SESSION, hash)),
                FIND,
                hash,
                id);
    }
}
