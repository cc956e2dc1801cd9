package org.weakmediator.store;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.weakmediator.session.Credential;
import org.weakmediator.session.SeatStore;
import org.weakmediator.session.Session;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.store.database.Database;
import org.weakmediator.store.database.Transaction;

/**
 * The {@link SeatStore} in SQL, for both databases. It stores reports and labels encrypted.
 *
 * <p>Each write that adds to a session checks that it is open while holding the session's lock, which closing takes
 * too. So a report is either counted or refused.
 */
final class SqlSeatStore implements SeatStore {
    /** How long an unclaimed batch may go without a new chunk before it is taken for abandoned. */
    private static final Duration LONGEST_UPLOAD = Duration.ofHours(6);

    private static final String REPORT = "INSERT INTO reports (session_id, seat, sealed) SELECT id, ?, ? FROM sessions"
            + " WHERE id = ? AND state = 'open' AND (closes_at IS NULL OR closes_at > ?)"
            + " ON CONFLICT (session_id, seat) DO UPDATE SET sealed = excluded.sealed";

    private final Database database;
    private final SessionKeys keys;
    private final Clock clock;

    SqlSeatStore(Database database, SessionKeys keys, Clock clock) {
        this.database = database;
        this.keys = keys;
        this.clock = clock;
    }

    @Override
    public @Nullable Credential invite(String id, List<Credential> invitations, long most) {
        Credential first = invitations.get(0);
        Optional<Credential> stored = database.exclusive(id, transaction -> {
            Session session = SharedQueries.requireSession(transaction, id);
            Credential earlier = credential(transaction, id, first.hash());
            if (earlier != null) {
                return Optional.of(earlier);
            }
            Instant now = clock.instant();
            session.requireOpen(now);
            String sql =
                    "UPDATE sessions SET invitations = invitations + ?, expires_at = ? WHERE id = ? AND invitations <= ?";
            Long expiry = SharedQueries.millis(session.schedule().idleExpiry(now));
            if (transaction
                            .sql(sql, invitations.size(), expiry, id, most - invitations.size())
                            .update()
                    == 0) {
                return Optional.empty();
            }
            SharedQueries.insert(transaction, id, invitations);
            return Optional.of(first);
        });
        return stored.orElse(null);
    }

    @Override
    public Credential claim(String id, Claim claim) {
        Credential wanted = claim.credential();
        byte[] report = claim.report();
        // Without the key the session has finished, and the transaction finds a retry or refuses.
        RowCipher cipher = report == null ? null : keys.find(id, SessionKeys.Purpose.REPORTS);
        byte[] sealed = report == null || cipher == null ? null : cipher.seal(report);
        return database.exclusive(id, transaction -> {
            Session session = SharedQueries.requireSession(transaction, id);
            Credential earlier = wanted.fingerprint() == null ? null : credential(transaction, id, wanted.hash());
            if (earlier != null) {
                return earlier;
            }
            Instant now = clock.instant();
            byte[] invitation = claim.invitationHash();
            session.requireRoom(
                    wanted.seats(), invitation == null ? null : credential(transaction, id, invitation), now);
            requireChunks(transaction, id, claim);

            if (invitation != null) {
                transaction
                        .sql(
                                "UPDATE credentials SET seats = seats - ? WHERE session_id = ? AND hash = ?",
                                wanted.seats(),
                                id,
                                invitation)
                        .update();
            }
            Long expiry = SharedQueries.millis(session.schedule().idleExpiry(now));
            transaction
                    .sql(
                            "UPDATE sessions SET seats_taken = seats_taken + ?, expires_at = ? WHERE id = ?",
                            wanted.seats(),
                            expiry,
                            id)
                    .update();
            Credential seated = new Credential(
                    wanted.hash(),
                    wanted.role(),
                    session.seatsTaken(),
                    wanted.seats(),
                    wanted.batchId(),
                    wanted.fingerprint());
            SharedQueries.insert(transaction, id, List.of(seated));
            if (sealed != null) {
                transaction
                        .sql(
                                "INSERT INTO reports (session_id, seat, sealed) VALUES (?, ?, ?)",
                                id,
                                seated.firstSeat(),
                                sealed)
                        .update();
            }
            return seated;
        });
    }

    @Override
    public void stage(String id, String batchId, int part, byte[] reports, byte[] refs) {
        byte[] sealedRefs = keys.require(id, SessionKeys.Purpose.RESULTS).seal(refs);
        byte[] sealedReports = keys.require(id, SessionKeys.Purpose.REPORTS).seal(reports);
        database.shared(id, transaction -> {
            SharedQueries.requireSession(transaction, id).requireOpen(clock.instant());
            transaction
                    .sql(
                            "INSERT INTO report_chunks (session_id, batch_id, part, staged_at, sealed) VALUES (?, ?, ?, ?, ?)",
                            id,
                            batchId,
                            part,
                            clock.millis(),
                            sealedReports)
                    .update();
            return transaction
                    .sql(
                            "INSERT INTO ref_chunks (session_id, batch_id, part, sealed) VALUES (?, ?, ?, ?)",
                            id,
                            batchId,
                            part,
                            sealedRefs)
                    .update();
        });
    }

    @Override
    public void discard(String id, String batchId) {
        boolean more = true;
        while (more) {
            more = database.erase(
                    id,
                    transaction ->
                            database.deleteUnreadable(transaction, () -> discardOneChunk(transaction, id, batchId)));
        }
    }

    @Override
    public void report(String id, int seat, byte[] report) {
        byte[] sealed = keys.require(id, SessionKeys.Purpose.REPORTS).seal(report);
        database.shared(id, transaction -> {
            if (transaction.sql(REPORT, seat, sealed, id, clock.millis()).update() == 0) {
                throw SharedQueries.session(transaction, id) == null
                        ? RefusalException.noSuchSession()
                        : RefusalException.sessionClosed();
            }
            return true;
        });
    }

    @Override
    public byte @Nullable [] reportOf(String id, int seat) {
        RowCipher cipher = keys.find(id, SessionKeys.Purpose.REPORTS);
        return cipher == null
                ? null
                : database.first(
                        (row, index) -> cipher.open(row.getBytes(1)),
                        "SELECT sealed FROM reports WHERE session_id = ? AND seat = ?",
                        id,
                        seat);
    }

    /** Drops the chunks of uploads that a crash cut short. */
    @Scheduled(initialDelay = 1, fixedDelay = 30, timeUnit = TimeUnit.MINUTES)
    void discardAbandoned() {
        record Upload(String id, String batchId) {}
        database.all(
                        (row, index) -> new Upload(row.getString(1), row.getString(2)),
                        "SELECT DISTINCT session_id, batch_id FROM ref_chunks r"
                                + " WHERE NOT EXISTS (SELECT 1 FROM credentials c WHERE c.batch_id = r.batch_id)"
                                + " AND NOT EXISTS (SELECT 1 FROM report_chunks p WHERE p.session_id = r.session_id"
                                + " AND p.batch_id = r.batch_id AND p.staged_at > ?)",
                        clock.instant().minus(LONGEST_UPLOAD).toEpochMilli())
                .forEach(upload -> discard(upload.id(), upload.batchId()));
    }

    /**
     * Deletes one chunk of a batch unless the batch is claimed, and returns whether it did. A claim whose commit seemed
     * to fail may have gone through, so each call looks for it.
     */
    private static boolean discardOneChunk(Transaction transaction, String id, String batchId) {
        List<Integer> parts = transaction
                .sql(
                        "SELECT part FROM ref_chunks WHERE session_id = ? AND batch_id = ?"
                                + " AND NOT EXISTS (SELECT 1 FROM credentials WHERE batch_id = ?) LIMIT 1",
                        id,
                        batchId,
                        batchId)
                .query((row, index) -> row.getInt(1))
                .list();
        for (int part : parts) {
            for (String table : List.of("report_chunks", "ref_chunks")) {
                transaction
                        .sql(
                                "DELETE FROM " + table + " WHERE session_id = ? AND batch_id = ? AND part = ?",
                                id,
                                batchId,
                                part)
                        .update();
            }
        }
        return !parts.isEmpty();
    }

    /**
     * Refuses a batch's claim unless all its chunks are still there. An upload that stalled for hours may have been
     * discarded as abandoned.
     */
    private static void requireChunks(Transaction transaction, String id, Claim claim) {
        String batchId = claim.credential().batchId();
        String sql = "SELECT COUNT(*) FROM report_chunks WHERE session_id = ? AND batch_id = ?";
        if (batchId != null
                && transaction.sql(sql, id, batchId).query(Integer.class).single() != claim.chunks()) {
            throw new RefusalException(
                    ErrorCode.UNREADABLE_BODY,
                    "The upload stalled for too long, and no seat was taken. Send it again.");
        }
    }

    private static @Nullable Credential credential(Transaction transaction, String id, byte[] hash) {
        return transaction
                .sql(
                        "SELECT " + SharedQueries.CREDENTIAL + " FROM credentials c WHERE session_id = ? AND hash = ?",
                        id,
                        hash)
                .query((row, index) -> SharedQueries.credential(row, 1, hash))
                .optional()
                .orElse(null);
    }
}
