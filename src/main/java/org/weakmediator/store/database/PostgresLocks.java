package org.weakmediator.store.database;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.weakmediator.session.error.RefusalException;

/**
 * Keeps servers that share one PostgreSQL database from making conflicting changes to a session. It runs each
 * transaction under the session's advisory lock, with every wait bounded.
 *
 * <p>Each server is a <em>replica</em>, and the PostgreSQL process that serves one of its connections is a <em>back
 * end</em>. PostgreSQL's own timers do not run while a back end reads or answers a statement, so a replica that stalls
 * just then would keep its lock for ever. Whoever waits for that lock therefore ends the back end that holds it.
 */
final class PostgresLocks {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresLocks.class);
    private static final String LOCK_TIMEOUT_STATE = "55P03";
    private static final int WAIT_SECONDS = 5;

    /** The age at which a transaction counts as stalled. It is far longer than any that a healthy replica runs. */
    private static final int STALLED_SECONDS = 20;

    // Each statement must see what was committed while its transaction waited for the lock.
    private static final String BEGINNING = "SET TRANSACTION ISOLATION LEVEL READ COMMITTED;"
            + " SELECT set_config('lock_timeout', '" + WAIT_SECONDS + "s', true),"
            + " set_config('idle_in_transaction_session_timeout', '10s', true);";

    /**
     * The start of a statement that ends stalled back ends, to be completed by a condition on their locks. It ends only
     * those of this database and this user, whose transaction is too old.
     */
    private static final String END_STALLED = "SELECT pg_terminate_backend(a.pid, 2000) FROM pg_stat_activity a"
            + " WHERE a.datname = current_database() AND a.usename = session_user"
            + " AND a.xact_start < now() - interval '" + STALLED_SECONDS + " seconds'"
            + " AND EXISTS (SELECT 1 FROM pg_locks l WHERE l.pid = a.pid AND l.granted AND ";

    private static final String END_HOLDERS = END_STALLED + "l.locktype = 'advisory' AND l.objsubid = 1"
            + " AND (l.classid::bigint << 32 | l.objid::bigint) = hashtextextended(?, 0))";

    private static final String END_JOB_UPDATES = END_STALLED
            + "l.relation = to_regclass('scheduled_tasks') AND l.mode = 'RowExclusiveLock') AND a.wait_event_type = 'Client'";

    private final HikariDataSource pool;

    /**
     * The connections that each lock's transactions may take: half of the pool, so that other sessions go on while they
     * wait.
     */
    private final LoadingCache<String, Semaphore> connectionsByKey;

    PostgresLocks(HikariDataSource pool) {
        this.pool = pool;
        this.connectionsByKey = Caffeine.newBuilder()
                .weakValues()
                .executor(Runnable::run)
                .build(key -> new Semaphore(Math.max(1, pool.getMaximumPoolSize() / 2), true));
    }

    /**
     * Runs the work in a transaction that holds the key's lock. If the wait times out on a stalled holder, it ends that
     * holder and tries once more.
     */
    <T> T holding(String key, boolean exclusive, Function<Transaction, T> work) {
        Semaphore connections = Objects.requireNonNull(connectionsByKey.get(key));
        try {
            if (!connections.tryAcquire(2L * WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw new CannotAcquireLockException("Too many requests wait for one session's lock.");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw RefusalException.storeUnavailable();
        }
        try {
            return transact(key, exclusive, work);
        } catch (UncategorizedSQLException failure) {
            SQLException cause = failure.getSQLException();
            if (cause == null || !LOCK_TIMEOUT_STATE.equals(cause.getSQLState()) || !end(END_HOLDERS, key)) {
                throw failure;
            }
            // The first try was rolled back.
            return transact(key, exclusive, work);
        } finally {
            connections.release();
        }
    }

    /**
     * Ends stalled back ends that are updating the job queue. The queue locks rows outside any session's lock, and a
     * stalled replica could keep one of those too.
     */
    void endStalledJobUpdates() {
        end(END_JOB_UPDATES);
    }

    private <T> T transact(String key, boolean exclusive, Function<Transaction, T> work) {
        // The pool rolls back a connection that comes back uncommitted.
        try (Connection connection = pool.getConnection()) {
            connection.setAutoCommit(false);
            Transaction transaction = new Transaction(connection);
            // Advisory locks queue fairly. Under row locks, a stream of reports could keep a close waiting for ever.
            String lock = exclusive ? "pg_advisory_xact_lock" : "pg_advisory_xact_lock_shared";
            try (PreparedStatement begin =
                    connection.prepareStatement(BEGINNING + " SELECT " + lock + "(hashtextextended(?, 0))")) {
                begin.setString(1, key);
                begin.execute();
            }
            T result = work.apply(transaction);
            connection.commit();
            return result;
        } catch (SQLException failure) {
            throw new UncategorizedSQLException("A transaction failed.", null, failure);
        }
    }

    /** Runs a statement that ends stalled back ends, and returns whether it found any. */
    private boolean end(String sql, Object... parameters) {
        int ended = Database.clientOf(pool)
                .sql(sql)
                .params(parameters)
                .query()
                .listOfRows()
                .size();
        if (ended > 0) {
            LOG.warn("Ended {} database connection(s) that had held a lock for over {} s.", ended, STALLED_SECONDS);
        }
        return ended > 0;
    }
}
