package org.weakmediator.store.database;

import com.github.kagkarlsson.scheduler.exceptions.DbSchedulerException;
import com.github.kagkarlsson.shaded.jdbc.SQLRuntimeException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.weakmediator.session.error.RefusalException;

/**
 * The stores' way in to the database, whichever it is: runs their queries and transactions once it has been migrated.
 * It turns each failure of the database into the refusal {@code store-unavailable}, which asks the caller to try again.
 */
public final class Database {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int PROBE_BYTES = 16 << 10;

    private final Dialect dialect;
    private final JdbcClient reads;
    private final AtomicLong lastComplaint = new AtomicLong(System.nanoTime() - QUIET_NANOS);

    private final AtomicBoolean writeFailed = new AtomicBoolean();
    private volatile Consumer<String> afterExclusive = key -> {};

    public Database(Dialect dialect) {
        this.dialect = dialect;
        this.reads = clientOf(dialect.reads());
    }

    static JdbcClient clientOf(DataSource source) {
        JdbcTemplate template = new JdbcTemplate(source, true);
        template.setExceptionTranslator(UncategorizedSQLException::new);
        return JdbcClient.create(template);
    }

    /** The first row of a query, or null. */
    public <T> @Nullable T first(RowMapper<T> mapper, String sql, @Nullable Object... parameters) {
        List<T> rows = all(mapper, sql, parameters);
        return rows.isEmpty() ? null : rows.get(0);
    }

    public <T> List<T> all(RowMapper<T> mapper, String sql, @Nullable Object... parameters) {
        return guarded(() -> reads.sql(sql).params(parameters).query(mapper).list());
    }

    /**
     * Runs a transaction that no other with the same key overlaps. The key is usually a session's id. The work must
     * throw any {@link RefusalException} before it writes, since on SQLite a refusal rolls nothing back.
     */
    public <T> T exclusive(String key, Function<Transaction, T> work) {
        try {
            return written(() -> dialect.write(key, true, work));
        } finally {
            afterExclusive.accept(key);
        }
    }

    /**
     * Like {@link #exclusive}, for a transaction that only frees space. It works on a full disk, where that can be
     * done.
     */
    public <T> T erase(String key, Function<Transaction, T> work) {
        try {
            return written(() -> dialect.erase(key, work));
        } finally {
            afterExclusive.accept(key);
        }
    }

    /** See {@link Dialect#deleteUnreadable}. */
    public boolean deleteUnreadable(Transaction transaction, BooleanSupplier deletion) {
        return dialect.deleteUnreadable(transaction, deletion);
    }

    /**
     * Whether the database can be read and written. After a write has failed, it is ready again only once a trial write
     * succeeds.
     */
    public boolean isReady() {
        try {
            all((row, index) -> true, "SELECT 1 FROM settings LIMIT 1");
            if (!guarded(dialect::check)) {
                return false;
            }
            if (writeFailed.get()) {
                probe();
                writeFailed.set(false);
            }
            return true;
        } catch (RefusalException unavailable) {
            return false;
        }
    }

    /**
     * Runs {@link Dialect#check} regularly, so that the dialect mends itself even when nobody asks whether it is ready.
     */
    @Scheduled(fixedDelay = 2000)
    void watch() {
        guarded(dialect::check);
    }

    /**
     * Sets the one listener that is told the key of each exclusive transaction when it ends, before its caller goes on.
     */
    public void afterExclusiveWrites(Consumer<String> listener) {
        afterExclusive = listener;
    }

    /** Whether other servers may write to it. */
    public boolean isShared() {
        return dialect instanceof Postgres;
    }

    /**
     * Like {@link #exclusive}, but it may overlap other shared transactions. The work must not change the session's
     * row.
     */
    public <T> T shared(String key, Function<Transaction, T> work) {
        return written(() -> dialect.write(key, false, work));
    }

    /** Clears deleted data from the database's log, where it can. False when that has to be tried again. */
    public boolean scrub() {
        return guarded(dialect::scrub);
    }

    /** The data source for writes, for the job queue to use directly. */
    public DataSource writes() {
        return dialect.writes();
    }

    private void probe() {
        // Random, so that no database can store it in less room by compressing it.
        byte[] content = new byte[PROBE_BYTES];
        ThreadLocalRandom.current().nextBytes(content);
        exclusive("settings", transaction -> {
            transaction
                    .sql("INSERT INTO settings (name, content) VALUES ('probe', ?)", (Object) content)
                    .update();
            return transaction.sql("DELETE FROM settings WHERE name = 'probe'").update();
        });
    }

    private <T> T written(Supplier<T> work) {
        return guarded(() -> {
            try {
                return work.get();
            } catch (DataAccessException | DbSchedulerException | SQLRuntimeException failure) {
                writeFailed.set(true);
                throw failure;
            }
        });
    }

    private <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (DataAccessException | DbSchedulerException | SQLRuntimeException failure) {
            complain(failure);
            throw RefusalException.storeUnavailable();
        }
    }

    private void complain(RuntimeException failure) {
        long now = System.nanoTime();
        long last = lastComplaint.get();
        if (now - last >= QUIET_NANOS && lastComplaint.compareAndSet(last, now)) {
            // The driver's own words are safe to log: whatever is private reaches it encrypted.
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
            String state = cause instanceof SQLException sql ? sql.getSQLState() : null;
            LOG.error("The database failed (state {}): {}", state, cause.toString());
        }
    }
}
