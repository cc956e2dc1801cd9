package org.weakmediator.store.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.error.StartupException;

/**
 * The {@link Dialect} for PostgreSQL, which any number of replicas may share.
 *
 * <p>PostgreSQL groups concurrent commits by itself. Nothing is left on a connection from one transaction to the next,
 * so PgBouncer may hand each to another.
 */
public final class Postgres implements Dialect {
    private static final int CONNECT_TRIES = 10;
    private static final Duration CONNECT_PAUSE = Duration.ofSeconds(2);
    private static final Map<String, String> PLACEHOLDERS =
            Map.of("bytes", "BYTEA", "instant", "TIMESTAMP WITH TIME ZONE", "clustered", "");

    private final HikariDataSource pool;
    private final HikariDataSource migrations;
    private final PostgresLocks locks;

    /** @param settings gives a new pool, not yet started, with the {@link #defaults} and the operator's settings */
    public Postgres(Supplier<HikariDataSource> settings) {
        pool = settings.get();
        migrations = settings.get();
        migrations.setPoolName("migrations");
        migrations.setMinimumIdle(0);
        migrations.setMaximumPoolSize(3);
        // Its first use then fails with the driver's own reason.
        migrations.setInitializationFailTimeout(1);
        migrations.addDataSourceProperty("queryTimeout", "0");
        migrations.addDataSourceProperty("socketTimeout", "0");
        locks = new PostgresLocks(pool);
    }

    /** A pool with this server's default settings, not yet started. */
    public static HikariDataSource defaults(String url, @Nullable String username, @Nullable String password) {
        HikariDataSource config = new HikariDataSource();
        config.setPoolName("postgres");
        config.setJdbcUrl(url);
        config.setUsername(username);
        config.setPassword(password);
        config.setMaximumPoolSize(16);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(3000);
        config.setValidationTimeout(1000);
        config.setInitializationFailTimeout(-1);
        config.setExceptionOverride(new StandbyConnectionEvictor());
        config.addDataSourceProperty("targetServerType", "primary");
        // A statement is cancelled before its socket is given up, or its back end would go on waiting for ever.
        config.addDataSourceProperty("queryTimeout", "25");
        config.addDataSourceProperty("socketTimeout", "30");
        config.addDataSourceProperty("connectTimeout", "5");
        // A named statement would stay on the connection.
        config.addDataSourceProperty("prepareThreshold", "0");
        config.addDataSourceProperty("logServerErrorDetail", "false");
        return config;
    }

    /** A small pool apart from the main one, whose timeouts would cut a long migration short. */
    @Override
    public DataSource migrations() {
        return migrations;
    }

    @Override
    public void configure(FluentConfiguration flyway) {
        flyway.placeholders(PLACEHOLDERS);
        if (flyway.getDefaultSchema() == null && flyway.getSchemas().length == 0) {
            String schema = Optional.ofNullable(schemaInUse()).orElse(pool.getSchema());
            if (schema != null) {
                flyway.schemas(schema);
            }
        }
    }

    @Override
    public StartupException explain(Exception failure) {
        return StartupDiagnosis.ofPostgres(failure);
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
        return locks.holding(key, exclusive, work);
    }

    /**
     * Checks that the server is still the primary, and ends stalled updates of the job queue. A primary that has become
     * a standby may keep its connections, so they are dropped, and new ones find the primary.
     */
    @Override
    public boolean check() {
        boolean readOnly = Database.clientOf(pool)
                .sql("SELECT pg_is_in_recovery() OR current_setting('transaction_read_only') = 'on'")
                .query(Boolean.class)
                .single();
        if (readOnly) {
            pool.getHikariPoolMXBean().softEvictConnections();
            return false;
        }
        locks.endStalledJobUpdates();
        return true;
    }

    /** Does nothing. PostgreSQL's log and dead rows are the administrator's to clear: see docs/deployment.md. */
    @Override
    public boolean scrub() {
        return true;
    }

    @Override
    public void close() {
        migrations.close();
        pool.close();
    }

    /**
     * The schema in the search path that already has this server's tables, which need not be the first. As the first
     * use of the database, it waits a while for one that is still starting.
     */
    private @Nullable String schemaInUse() {
        String sql = "SELECT n.nspname FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace"
                + " WHERE c.oid = to_regclass('suggestion_pages')";
        for (int tries = 1; ; tries++) {
            try (Connection connection = migrations.getConnection();
                    Statement statement = connection.createStatement();
                    ResultSet found = statement.executeQuery(sql)) {
                return found.next() ? found.getString(1) : null;
            } catch (SQLException failure) {
                String state = Objects.requireNonNullElse(failure.getSQLState(), "");
                if (tries == CONNECT_TRIES
                        || !List.of("08001", "57P03", "53300").contains(state)) {
                    throw explain(failure);
                }
                LockSupport.parkNanos(CONNECT_PAUSE.toNanos());
            } catch (RuntimeException badSettings) {
                throw explain(badSettings);
            }
        }
    }
}
