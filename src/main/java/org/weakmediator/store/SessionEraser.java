package org.weakmediator.store;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.scheduling.annotation.Scheduled;
import org.weakmediator.store.database.Database;
import org.weakmediator.store.database.Transaction;

/**
 * Erases in two steps. The transaction that finishes or deletes a session destroys its keys, which makes its rows
 * unreadable, and removes a first slice of them. The rest go a slice at a time, so that other sessions can write between.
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

    private record Table(String name, String key, int slice) {
        /** Returns whether there may be more. */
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

    /** Tries a few times, since a slow reader can keep the log from being emptied. The rest is left to the chore. */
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
        // A deletion may come in between. Then the note stays, since what it erased has not been scrubbed.
        boolean existed = database.first((row, index) -> true, "SELECT 1 FROM sessions WHERE id = ?", id) != null;
        boolean scrubbed = database.scrub();
        if (scrubbed) {
            database.erase(
                    id,
                    transaction -> existed == (RowMappers.session(transaction, id) != null)
                            && !deleteSlices(transaction, id)
                            && transaction
                                            .sql("DELETE FROM erasures WHERE session_id = ?", id)
                                            .update()
                                    > 0);
        }
        return scrubbed;
    }

    /** Also takes up what a crash or an outage cut short. */
    @Scheduled(fixedDelay = 1000)
    void completeAll() {
        database.all((row, index) -> row.getString(1), "SELECT session_id FROM erasures")
                .forEach(this::complete);
    }

    private boolean deleteSlices(Transaction transaction, String id) {
        boolean more = false;
        for (Table table : RowMappers.session(transaction, id) == null ? EVERYTHING : REPORTS) {
            more |= database.deleteUnreadable(transaction, () -> table.deleteSlice(transaction, id));
        }
        return more;
    }
}
