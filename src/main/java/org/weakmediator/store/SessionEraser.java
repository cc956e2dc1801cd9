package org.weakmediator.store;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.scheduling.annotation.Scheduled;
import org.weakmediator.store.database.Database;
import org.weakmediator.store.database.Transaction;

/**
 * Erases a finished session's reports, or the whole of a deleted session.
 *
 * <p>It takes two steps. The transaction that finishes or deletes the session destroys the keys, which makes the rows
 * unreadable, and removes a first slice of them. The rest go a slice at a time, so that other sessions can write
 * between. A row in the table {@code erasures} marks the work as unfinished until then.
 */
final class SessionEraser {
    private static final int PROMPT_TRIES = 5;
    private static final List<Table> REPORTS =
            List.of(new Table("report_chunks", "batch_id, part", 4), new Table("reports", "seat", 2000));
    private static final List<Table> EVERYTHING = Stream.concat(
                    REPORTS.stream(),
                    Stream.of(
                            new Table("ref_chunks", "batch_id, part", 4),
                            new Table("suggestion_pages", "page", 64),
                            new Table("credentials", "hash", 2000),
                            new Table("documents", "kind", 4)))
            .toList();

    private final Database database;
    private final SessionKeys keys;

    /** A table to erase from: its key's columns within a session, and how many rows go in one slice. */
    private record Table(String name, String key, int slice) {
        /** Deletes one slice of the session's rows, and returns whether there may be more. */
        boolean deleteSlice(Transaction transaction, String id) {
            String sql =
                    "DELETE FROM %1$s WHERE session_id = ? AND (%2$s) IN (SELECT %2$s FROM %1$s WHERE session_id = ? LIMIT %3$s)"
                            .formatted(name, key, slice);
            return transaction.sql(sql, id, id).update() == slice;
        }
    }

    SessionEraser(Database database, SessionKeys keys) {
        this.database = database;
        this.keys = keys;
    }

    void eraseReports(Transaction transaction, String id) {
        keys.destroy(transaction, id, SessionKeys.Purpose.REPORTS);
        transaction
                .sql("INSERT INTO erasures (session_id) VALUES (?) ON CONFLICT DO NOTHING", id)
                .update();
        deleteSlices(transaction, id);
    }

    void eraseSession(Transaction transaction, String id) {
        transaction.sql("DELETE FROM sessions WHERE id = ?", id).update();
        keys.destroy(transaction, id, SessionKeys.Purpose.RESULTS);
        eraseReports(transaction, id);
    }

    /**
     * Finishes a session's erasure at once. It tries a few times, since a slow reader can keep the database's log from
     * being emptied, and leaves the rest to {@link #completeAll}.
     */
    void completeNow(String id) {
        int tries = 1;
        while (!complete(id) && tries < PROMPT_TRIES) {
            tries++;
        }
    }

    /** Removes the rest of a session's unreadable rows, and returns whether the log's copies of its keys went too. */
    private boolean complete(String id) {
        boolean more = true;
        while (more) {
            more = database.erase(id, transaction -> deleteSlices(transaction, id));
        }
        // The session may be deleted in between. Then its row in erasures stays, since what that deletion erased has
        // not been scrubbed.
        boolean existed = database.first((row, index) -> true, "SELECT 1 FROM sessions WHERE id = ?", id) != null;
        boolean scrubbed = database.scrub();
        if (scrubbed) {
            database.erase(
                    id,
                    transaction -> existed == (SharedQueries.session(transaction, id) != null)
                            && !deleteSlices(transaction, id)
                            && transaction
                                            .sql("DELETE FROM erasures WHERE session_id = ?", id)
                                            .update()
                                    > 0);
        }
        return scrubbed;
    }

    /** Finishes every erasure that is pending, including those that a crash or an outage cut short. */
    @Scheduled(fixedDelay = 1000)
    void completeAll() {
        database.all((row, index) -> row.getString(1), "SELECT session_id FROM erasures")
                .forEach(this::complete);
    }

    private boolean deleteSlices(Transaction transaction, String id) {
        boolean more = false;
        for (Table table : SharedQueries.session(transaction, id) == null ? EVERYTHING : REPORTS) {
            more |= database.deleteUnreadable(transaction, () -> table.deleteSlice(transaction, id));
        }
        return more;
    }
}
