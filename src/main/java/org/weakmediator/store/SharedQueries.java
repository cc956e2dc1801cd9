package org.weakmediator.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.Credential;
import org.weakmediator.session.Role;
import org.weakmediator.session.Schedule;
import org.weakmediator.session.Session;
import org.weakmediator.session.Status;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.store.database.Database;
import org.weakmediator.store.database.Transaction;

/** The SQL and the row mapping for sessions and credentials, which several stores share. */
final class SharedQueries {
    static final String SESSION = "s.id, s.state, s.seats, s.seats_taken, s.invited, s.is_private, s.max_report_bytes,"
            + " s.closes_at, s.publish_at, s.keep_for, s.expires_at, s.attempt";
    /** The index of the first column after those of {@link #SESSION}. */
    static final int AFTER_SESSION = 13;

    static final String CREDENTIAL = "c.role, c.first_seat, c.seats, c.batch_id, c.fingerprint";

    private static final int ROWS_AT_ONCE = 100;

    private SharedQueries() {}

    /** Maps a row whose first columns are {@link #SESSION}. */
    static Session session(ResultSet row) throws SQLException {
        return new Session(
                row.getString(1),
                Status.of(row.getString(2)),
                row.getInt(3),
                row.getInt(4),
                row.getBoolean(5),
                row.getBoolean(6),
                row.getInt(7),
                new Schedule(instant(row, 8), instant(row, 9), Duration.ofMillis(row.getLong(10))),
                instant(row, 11),
                row.getInt(12));
    }

    static @Nullable Session session(Transaction transaction, String id) {
        return transaction
                .sql("SELECT " + SESSION + " FROM sessions s WHERE s.id = ?", id)
                .query((row, index) -> session(row))
                .optional()
                .orElse(null);
    }

    static Session requireSession(Transaction transaction, String id) {
        Session session = session(transaction, id);
        if (session == null) {
            throw RefusalException.noSuchSession();
        }
        return session;
    }

    /** Maps a row that has the columns of {@link #CREDENTIAL} from {@code column} on. */
    static Credential credential(ResultSet row, int column, byte[] hash) throws SQLException {
        return new Credential(
                hash,
                Role.valueOf(row.getString(column)),
                row.getInt(column + 1),
                row.getInt(column + 2),
                row.getString(column + 3),
                row.getBytes(column + 4));
    }

    /** Inserts credentials, many to a statement, since a round trip for each would keep the session's lock for long. */
    static void insert(Transaction transaction, String id, List<Credential> credentials) {
        for (int from = 0; from < credentials.size(); ) {
            // Only two shapes of statement, so that they stay cached.
            int rows = credentials.size() - from >= ROWS_AT_ONCE ? ROWS_AT_ONCE : 1;
            List<@Nullable Object> values = new ArrayList<>();
            for (Credential credential : credentials.subList(from, from + rows)) {
                Collections.addAll(
                        values,
                        id,
                        credential.hash(),
                        credential.role().name(),
                        credential.firstSeat(),
                        credential.seats(),
                        credential.batchId(),
                        credential.fingerprint());
            }
            String sql =
                    "INSERT INTO credentials (session_id, hash, role, first_seat, seats, batch_id, fingerprint) VALUES "
                            + String.join(", ", Collections.nCopies(rows, "(?, ?, ?, ?, ?, ?, ?)"));
            transaction.sql(sql, values.toArray()).update();
            from += rows;
        }
    }

    /**
     * Reads one binary value, and refuses with {@code not-found} if there is no row. It is for values that are missing
     * only when their session has been erased meanwhile.
     */
    static byte[] requireBytes(Database database, String sql, Object... parameters) {
        byte[] bytes = database.first((row, index) -> row.getBytes(1), sql, parameters);
        if (bytes == null) {
            throw RefusalException.noSuchSession();
        }
        return bytes;
    }

    static @Nullable Long millis(@Nullable Instant instant) {
        return instant == null ? null : instant.toEpochMilli();
    }

    private static @Nullable Instant instant(ResultSet row, int column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }
}
