package org.weakmediator.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.function.Function;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** The embedded database. All writers take turns on one connection, so none of them polls for SQLite's lock. */
final class Sqlite implements Dialect {
    private static final int BUSY_MILLIS = 5000;
    private static final int SCRUB_BUSY_MILLIS = 200;
    private static final int READERS = 8;

    private final SQLiteDataSource file;
    private final HikariDataSource reads;
    private final HikariDataSource writes;
    private final GroupCommit commits;

    Sqlite(String url) {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        config.setGetGeneratedKeys(false);
        file = new SQLiteDataSource(config);
        file.setUrl(url);
        writes = pool("sqlite-writes", 1);
        reads = pool("sqlite-reads", READERS);
        commits = new GroupCommit(writes);
    }

    /** Makes the folder, for its owner's eyes only, if it is missing. */
    static Sqlite in(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    "Cannot make the folder " + folder + ". Set mediator.data-dir to a writable one.", failure);
        }
        return new Sqlite("jdbc:sqlite:" + folder.resolve("mediator.db").toUri());
    }

    @Override
    public Map<String, String> placeholders() {
        return Map.of("bytes", "BLOB", "instant", "TIMESTAMP", "clustered", "WITHOUT ROWID");
    }

    @Override
    public DataSource migrations() {
        return file;
    }

    @Override
    public DataSource reads() {
        return reads;
    }

    @Override
    public DataSource writes() {
        return writes;
    }

    @Override
    public <T> T write(String key, boolean exclusive, Function<Transaction, T> work) {
        return commits.run(work);
    }

    /** Empties the write-ahead log. A long reader, such as a backup, makes it give up rather than hold writers up. */
    @Override
    public boolean scrub() {
        try (Connection connection = writes.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA busy_timeout = " + SCRUB_BUSY_MILLIS);
            try (ResultSet outcome = statement.executeQuery("PRAGMA wal_checkpoint(TRUNCATE)")) {
                return outcome.next() && outcome.getInt(1) == 0;
            } finally {
                statement.execute("PRAGMA busy_timeout = " + BUSY_MILLIS);
            }
        } catch (SQLException failure) {
            throw new DataAccessResourceFailureException("A checkpoint failed.", failure);
        }
    }

    @Override
    public void close() {
        commits.close();
        reads.close();
        writes.close();
    }

    private HikariDataSource pool(String name, int size) {
        HikariConfig config = new HikariConfig();
        config.setPoolName(name);
        config.setDataSource(new DelegatingDataSource(file) {
            @Override
            public Connection getConnection() throws SQLException {
                return StatementCache.around(file.getConnection());
            }
        });
        config.setMaximumPoolSize(size);
        config.setMaxLifetime(0);
        return new HikariDataSource(config);
    }
}
