package org.weakmediator.store;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.weakmediator.session.ResultStore;
import org.weakmediator.session.Session;
import org.weakmediator.session.Status;
import org.weakmediator.session.StoredDocument;
import org.weakmediator.store.database.Database;
import org.weakmediator.store.database.Transaction;

/**
 * The {@link ResultStore} in SQL, for both databases. It decrypts the reports for the worker, and stores the
 * suggestions encrypted.
 */
final class SqlResultStore implements ResultStore {
    private static final int BATCHES_AT_ONCE = 1000;
    /** How many single reports one query reads: few enough that even the largest fit in memory. */
    private static final int REPORTS_AT_ONCE = 128;

    private final Database database;
    private final SessionKeys keys;
    private final SessionEraser eraser;
    private final Clock clock;

    SqlResultStore(Database database, SessionKeys keys, SessionEraser eraser, Clock clock) {
        this.database = database;
        this.keys = keys;
        this.eraser = eraser;
        this.clock = clock;
    }

    @Override
    public int beginAttempt(String id) {
        return database.exclusive(id, transaction -> {
            String sql = "UPDATE sessions SET attempt = attempt + 1 WHERE id = ? AND state = 'solving'";
            return transaction.sql(sql, id).update() == 0
                    ? 0
                    : SharedQueries.requireSession(transaction, id).attempt();
        });
    }

    @Override
    public void withdraw(String id, int attempt) {
        String sql = "UPDATE sessions SET attempt = attempt - 1 WHERE id = ? AND state = 'solving' AND attempt = ?";
        database.exclusive(id, transaction -> transaction.sql(sql, id, attempt).update());
    }

    @Override
    public long reportBytes(String id) {
        return database
                .all(
                        (row, index) -> row.getLong(1),
                        "SELECT SUM(LENGTH(sealed)) FROM report_chunks WHERE session_id = ?"
                                + " UNION ALL SELECT SUM(LENGTH(sealed)) FROM reports WHERE session_id = ?",
                        id,
                        id)
                .stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    @Override
    public List<Batch> batches(String id, int fromSeat) {
        return database.all(
                (row, index) -> new Batch(row.getString(1), row.getInt(2), row.getInt(3)),
                "SELECT batch_id, first_seat, seats FROM credentials"
                        + " WHERE session_id = ? AND batch_id IS NOT NULL AND first_seat >= ? ORDER BY first_seat LIMIT ?",
                id,
                fromSeat,
                BATCHES_AT_ONCE);
    }

    @Override
    public byte[] reportChunk(String id, String batchId, int part) {
        return chunk("report_chunks", SessionKeys.Purpose.REPORTS, id, batchId, part);
    }

    @Override
    public List<SeatReport> reports(String id, int fromSeat) {
        RowCipher cipher = keys.require(id, SessionKeys.Purpose.REPORTS);
        return database.all(
                (row, index) -> new SeatReport(row.getInt(1), cipher.open(row.getBytes(2))),
                "SELECT seat, sealed FROM reports WHERE session_id = ? AND seat >= ? ORDER BY seat LIMIT ?",
                id,
                fromSeat,
                REPORTS_AT_ONCE);
    }

    @Override
    public boolean publish(String id, int attempt, byte[] billboard, List<byte[]> suggestionPages) {
        RowCipher cipher = keys.require(id, SessionKeys.Purpose.RESULTS);
        List<byte[]> sealed = suggestionPages.stream().map(cipher::seal).toList();
        return finish(id, attempt, Status.PUBLISHED, transaction -> {
            SqlDocument.insert(transaction, id, StoredDocument.Part.BILLBOARD, billboard);
            for (int page = 0; page < sealed.size(); page++) {
                transaction
                        .sql(
                                "INSERT INTO suggestion_pages (session_id, page, sealed) VALUES (?, ?, ?)",
                                id,
                                page,
                                sealed.get(page))
                        .update();
            }
        });
    }

    @Override
    public boolean fail(String id, int attempt) {
        return finish(id, attempt, Status.FAILED, transaction -> {});
    }

    @Override
    public byte[] suggestionPage(String id, int page) {
        RowCipher cipher = keys.require(id, SessionKeys.Purpose.RESULTS);
        return cipher.open(SharedQueries.requireBytes(
                database, "SELECT sealed FROM suggestion_pages WHERE session_id = ? AND page = ?", id, page));
    }

    @Override
    public byte[] refChunk(String id, String batchId, int part) {
        return chunk("ref_chunks", SessionKeys.Purpose.RESULTS, id, batchId, part);
    }

    private byte[] chunk(String table, SessionKeys.Purpose purpose, String id, String batchId, int part) {
        String sql = "SELECT sealed FROM " + table + " WHERE session_id = ? AND batch_id = ? AND part = ?";
        return keys.require(id, purpose).open(SharedQueries.requireBytes(database, sql, id, batchId, part));
    }

    private boolean finish(String id, int attempt, Status state, Consumer<Transaction> storeResult) {
        boolean finished = database.exclusive(id, transaction -> {
            Session session = SharedQueries.session(transaction, id);
            if (session == null || session.state() != Status.SOLVING || session.attempt() != attempt) {
                return false;
            }
            long expiry = session.schedule().finishedExpiry(clock.instant()).toEpochMilli();
            transaction
                    .sql("UPDATE sessions SET state = ?, expires_at = ? WHERE id = ?", state.label(), expiry, id)
                    .update();
            storeResult.accept(transaction);
            eraser.eraseReports(transaction, id);
            return true;
        });
        if (finished) {
            database.scrub();
        }
        return finished;
    }
}
