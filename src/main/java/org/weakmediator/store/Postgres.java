package org.weakmediator.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** PostgreSQL, shared by any number of replicas. It groups concurrent commits by itself. */
final class Postgres implements Dialect {
    private final HikariDataSource pool;

    Postgres(HikariConfig config) {
        pool = new HikariDataSource(config);
    }

    static HikariConfig defaults(String url, @Nullable String username, @Nullable String password) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("postgres");
        config.setJdbcUrl(url);
        config.setUsername(username);
        config.setPassword(password);
        config.setMaximumPoolSize(16);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(3000);
        config.setValidationTimeout(1000);
        config.setInitializationFailTimeout(-1);
        // Each statement must see what was committed while its transaction waited for the lock.
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        // A replica that freezes in a transaction must not keep a session's lock.
        config.setConnectionInitSql("SET idle_in_transaction_session_timeout = '10s'");
        config.addDataSourceProperty("socketTimeout", "30");
        config.addDataSourceProperty("connectTimeout", "5");
        config.addDataSourceProperty("logServerErrorDetail", "false");
        return config;
    }

    @Override
    public Map<String, String> placeholders() {
        return Map.of("bytes", "BYTEA", "instant", "TIMESTAMP WITH TIME ZONE", "clustered", "");
    }

    /** Outside the pool, whose timeouts would cut a long migration short. */
    @Override
    public DataSource migrations() {
        return new DriverManagerDataSource(pool.getJdbcUrl(), pool.getUsername(), pool.getPassword());
    }

    @Override
    public DataSource reads() {
        return pool;
    }

    @Override
    public DataSource writes() {
        return pool;
    }

    @Override
    public <T> T write(String key, boolean exclusive, Function<Transaction, T> work) {
        // The pool rolls back a connection that comes back uncommitted.
        try (Connection connection = pool.getConnection()) {
            connection.setAutoCommit(false);
            Transaction transaction = new Transaction(connection);
            // Advisory locks queue fairly. Under row locks, a stream of reports could keep a close waiting for ever.
            String lock = exclusive ? "pg_advisory_xact_lock" : "pg_advisory_xact_lock_shared";
            transaction.sql("SELECT " + lock + "(hashtextextended(?, 0))", key).query(row -> {});
            T result = work.apply(transaction);
            connection.commit();
            return result;
        } catch (SQLException failure) {
            throw new DataAccessResourceFailureException("A transaction failed.", failure);
        }
    }

    /** Its log and dead rows are the administrator's to clear: see docs/deployment.md. */
    @Override
    public boolean scrub() {
        return true;
    }

    @Override
    public void close() {
        pool.close();
    }
}
