package org.weakmediator.store;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.Credential;
import org.weakmediator.session.Session;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.Status;
import org.weakmediator.session.StoredDocument;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.store.database.Database;

/** The {@link SessionStore} in SQL, for both databases. */
final class SqlSessionStore implements SessionStore {
    /**
     * The status that a session shows: {@code Schedule.show} in SQL. Both parameters are the present time, in epoch
     * milliseconds.
     */
    private static final String SHOWN = "CASE WHEN state = 'open' AND closes_at <= ? THEN 'solving'"
            + " WHEN state <> 'open' AND publish_at > ? THEN 'solving' ELSE state END";

    private static final String ID_LIKE = "SELECT id FROM sessions WHERE id LIKE ?";

    private final Database database;
    private final SessionKeys keys;
    private final SessionEraser eraser;
    private final JobQueue jobs;
    private final SessionLookup lookup;

    SqlSessionStore(Database database, SessionKeys keys, SessionEraser eraser, JobQueue jobs, HeapBudget budget) {
        this.database = database;
        this.keys = keys;
        this.eraser = eraser;
        this.jobs = jobs;
        this.lookup = new SessionLookup(database, budget.bytes(HeapBudget.Share.CREDENTIALS));
    }

    @Override
    public boolean create(
            Listing listing,
            Documents documents,
            Credential organiser,
            int mostUnfinished,
            @Nullable String uniquePrefix) {
        Session session = listing.session();
        long now = listing.createdAt().toEpochMilli();
        return database.exclusive("creation", transaction -> {
            String count = "SELECT COUNT(*) FROM sessions WHERE " + SHOWN + " IN ('open', 'solving')";
            if (transaction.sql(count, now, now).query(Long.class).single() >= mostUnfinished) {
                return false;
            }
            if (uniquePrefix != null
                    && !transaction
                            .sql(ID_LIKE, uniquePrefix + "%")
                            .query(String.class)
                            .list()
                            .isEmpty()) {
                return false;
            }
            transaction
                    .sql(
                            "INSERT INTO sessions (id, state, name, mechanism, is_private, invited, seats, max_report_bytes, created_at,"
                                    + " closes_at, publish_at, keep_for, expires_at) VALUES (?, 'open', ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                            session.id(),
                            listing.name(),
                            listing.mechanism(),
                            session.isPrivate(),
                            session.invited(),
                            session.seats(),
                            session.maxReportBytes(),
                            now,
                            SharedQueries.millis(session.schedule().closesAt()),
                            SharedQueries.millis(session.schedule().publishAt()),
                            session.schedule().keepFor().toMillis(),
                            SharedQueries.millis(session.expiresAt()))
                    .update();
            SqlDocument.insert(transaction, session.id(), StoredDocument.Part.BODY, documents.body());
            SqlDocument.insert(transaction, session.id(), StoredDocument.Part.PLAN, documents.plan());
            SharedQueries.insert(transaction, session.id(), List.of(organiser));
            keys.create(transaction, session.id());
            return true;
        });
    }

    @Override
    public @Nullable Found find(String id, byte @Nullable [] tokenHash) {
        return lookup.find(id, tokenHash);
    }

    @Override
    public @Nullable Session session(String id) {
        return lookup.fresh(id);
    }

    @Override
    public StoredDocument document(String id, StoredDocument.Part part) {
        return SqlDocument.find(database, id, part);
    }

    @Override
    public @Nullable String idBeginning(String prefix) {
        return database.first((row, index) -> row.getString(1), ID_LIKE, prefix + "%");
    }

    @Override
    public List<Listing> list(@Nullable Cursor after, int limit) {
        return database.all(
                (row, index) -> new Listing(
                        SharedQueries.session(row),
                        row.getString("name"),
                        row.getString("mechanism"),
                        Instant.ofEpochMilli(row.getLong("created_at"))),
                "SELECT " + SharedQueries.SESSION + ", name, mechanism, created_at FROM sessions s"
                        + " WHERE (created_at, id) < (?, ?) ORDER BY created_at DESC, id DESC LIMIT ?",
                after == null ? Long.MAX_VALUE : after.createdAt().toEpochMilli(),
                after == null ? "" : after.id(),
                limit);
    }

    @Override
    public void keepUntil(String id, Instant expiry) {
        long until = expiry.toEpochMilli();
        String sql = "UPDATE sessions SET expires_at = ? WHERE id = ? AND state = 'open' AND expires_at < ?";
        database.exclusive(
                id, transaction -> transaction.sql(sql, until, id, until).update());
    }

    @Override
    public void close(String id) {
        database.exclusive(id, transaction -> {
            String sql = "UPDATE sessions SET state = 'solving', expires_at = NULL WHERE id = ? AND state = 'open'";
            return transaction.sql(sql, id).update() > 0 && jobs.add(transaction, id);
        });
        jobs.poke();
    }

    @Override
    public List<String> dueToClose(Instant now) {
        return ids("state = 'open' AND closes_at <= ?", now);
    }

    @Override
    public void delete(String id) {
        deleteIf(id, session -> true);
    }

    @Override
    public void deleteExpired(Instant now) {
        for (String id : ids("expires_at <= ?", now)) {
            // Asked again under the lock, since a player may have come in between.
            deleteIf(
                    id,
                    session ->
                            session.expiresAt() != null && !session.expiresAt().isAfter(now));
        }
    }

    @Override
    public Counts counts(Instant now) {
        record Count(Status status, long sessions, long seatsTaken) {}
        List<Count> rows = database.all(
                (row, index) -> new Count(Status.of(row.getString(1)), row.getLong(2), row.getLong(3)),
                "SELECT " + SHOWN + ", COUNT(*), SUM(seats_taken) FROM sessions GROUP BY 1",
                now.toEpochMilli(),
                now.toEpochMilli());
        Map<Status, Long> sessions = new EnumMap<>(Status.class);
        rows.forEach(count -> sessions.put(count.status(), count.sessions()));
        return new Counts(sessions, rows.stream().mapToLong(Count::seatsTaken).sum());
    }

    @Override
    public byte[] settleOperatorKey(byte[] candidateHash) {
        return settle("operator-key-hash", candidateHash);
    }

    @Override
    public byte[] serverSecret() {
        return settle("server-secret", RowCipher.randomBytes(RowCipher.KEY_BYTES));
    }

    /** Stores a setting unless there is one, and returns the one that stands. */
    private byte[] settle(String name, byte[] candidate) {
        String find = "SELECT content FROM settings WHERE name = ?";
        byte[] standing = database.first((row, index) -> row.getBytes(1), find, name);
        if (standing != null) {
            return standing;
        }
        String sql = "INSERT INTO settings (name, content) VALUES (?, ?) ON CONFLICT DO NOTHING";
        database.exclusive(
                "settings", transaction -> transaction.sql(sql, name, candidate).update());
        return SharedQueries.requireBytes(database, find, name);
    }

    private List<String> ids(String condition, Instant now) {
        return database.all(
                (row, index) -> row.getString(1), "SELECT id FROM sessions WHERE " + condition, now.toEpochMilli());
    }

    private void deleteIf(String id, Predicate<Session> due) {
        boolean deleted = database.erase(id, transaction -> {
            Session session = SharedQueries.session(transaction, id);
            if (session == null || !due.test(session)) {
                return false;
            }
            eraser.eraseSession(transaction, id);
            return true;
        });
        if (deleted) {
            eraser.completeNow(id);
        }
    }
}
