package org.weakmediator.store.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.weakmediator.session.error.StartupException;

/**
 * The {@link Dialect} for SQLite, the embedded database. All writers take turns on one connection, so none of them
 * polls for SQLite's lock.
 */
public final class Sqlite implements Dialect {
    private static final int BUSY_MILLIS = 5000;
    private static final int SCRUB_BUSY_MILLIS = 200;
    private static final int READERS = 8;

    private static final int PAGE_BYTES = 4096;
    private static final long MOST_PAGES = 0xFFFF_FFFEL;

    /**
     * The fewest free pages with which the database counts as having room. With fewer, not even a small session or a
     * report is sure to fit.
     */
    private static final int LEAST_ROOM_PAGES = 16;

    private final SQLiteDataSource file;
    private final Path path;
    private final String setting;
    private final SqliteDisk disk;
    private final HikariDataSource reads;
    private final HikariDataSource writes;
    private final GroupCommit commits;

    /**
     * Whether unreadable rows are overwritten when they are deleted: always, except while erasing on a full disk. Only
     * the writer's thread uses it.
     */
    private boolean zeroing = true;

    /** @param setting the name of the setting that chose the file, for error messages */
    private Sqlite(String url, Path path, String setting) {
        this.path = path;
        this.setting = setting;
        disk = new SqliteDisk(path);
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        config.setJournalSizeLimit((int) (2 * disk.logBytes()));
        config.setGetGeneratedKeys(false);
        file = new SQLiteDataSource(config);
        file.setUrl(url);
        requireWritable();
        writes = pool("sqlite-writes", 1);
        reads = pool("sqlite-reads", READERS);
        commits = new GroupCommit(writes);
    }

    /** Opens the database in a data folder. If the folder is missing it is made, for its owner's eyes only. */
    public static Sqlite in(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
        } catch (IOException failure) {
            String reason = failure instanceof FileSystemException refused && refused.getReason() != null
                    ? refused.getReason()
                    : failure instanceof FileAlreadyExistsException ? "A file has that name" : "Permission denied";
            throw new StartupException(
                    "The folder " + folder + " cannot be made (" + reason
                            + "): name a writable one in mediator.data-dir.",
                    failure);
        }
        Path path = folder.resolve("mediator.db");
        return new Sqlite("jdbc:sqlite:" + path.toUri(), path, "mediator.data-dir");
    }

    /**
     * Opens the database that a JDBC URL names.
     *
     * @param url {@code jdbc:sqlite:}, then a path or a {@code file:} URI, and perhaps parameters
     */
    public static Sqlite at(String url) {
        String name = url.substring("jdbc:sqlite:".length()).split("\\?")[0];
        Path path = name.startsWith("file:/")
                ? Path.of(URI.create(name.replace(" ", "%20")))
                : Path.of(name.replaceFirst("^file:", ""));
        return new Sqlite(url, path, "spring.datasource.url");
    }

    @Override
    public DataSource migrations() {
        return file;
    }

    @Override
    public void configure(FluentConfiguration flyway) {
        flyway.placeholders(Map.of("bytes", "BLOB", "instant", "TIMESTAMP", "clustered", "WITHOUT ROWID"));
    }

    @Override
    public StartupException explain(Exception failure) {
        return StartupDiagnosis.ofSqlite(path.toString(), setting, failure);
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
        try {
            return commits.run(work);
        } catch (DataAccessException failure) {
            // The limit on growth may only be out of date.
            if (!isForLackOfSpace(failure) || !check()) {
                throw failure;
            }
            return commits.run(work);
        }
    }

    @Override
    public <T> T erase(String key, Function<Transaction, T> work) {
        try {
            return commits.run(work);
        } catch (DataAccessException failure) {
            if (!isForLackOfSpace(failure)) {
                throw failure;
            }
            disk.releaseReserve();
            scrub();
            return commits.run(transaction -> {
                // Even a deletion can split a page.
                pragma(transaction, "max_page_count = " + (pragma(transaction, "page_count") + LEAST_ROOM_PAGES));
                zeroing = false;
                try {
                    return work.apply(transaction);
                } finally {
                    zeroing = true;
                }
            });
        }
    }

    @Override
    public boolean deleteUnreadable(Transaction transaction, BooleanSupplier deletion) {
        if (zeroing) {
            return deletion.getAsBoolean();
        }
        // To overwrite the rows would take as much of the log as they fill. Keys are still overwritten.
        pragma(transaction, "secure_delete = FAST");
        try {
            return deletion.getAsBoolean();
        } finally {
            pragma(transaction, "secure_delete = ON");
        }
    }

    /** Checks that there is room. It also restores the disk's reserve, and sets how far the database may grow. */
    @Override
    public boolean check() {
        disk.restoreReserve();
        long room = commits.run(transaction -> {
            pragma(transaction, "wal_autocheckpoint = " + disk.logBytes() / PAGE_BYTES);
            long pages = Math.min(MOST_PAGES, disk.mostDatabaseBytes() / pragma(transaction, "page_size"));
            // SQLite never sets it below the pages that there are.
            long most = pragma(transaction, "max_page_count = " + Math.max(1, pages));
            return most - pragma(transaction, "page_count") + pragma(transaction, "freelist_count");
        });
        return room >= LEAST_ROOM_PAGES && disk.freeBytes() >= SqliteDisk.LEAST_FREE_BYTES;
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

    /**
     * Fails the start unless the file can be written, since SQLite opens a read-only file without complaint. If the
     * disk is full it first releases the reserve: the server must start, so that sessions can be deleted.
     */
    private void requireWritable() {
        if (disk.freeBytes() < SqliteDisk.LEAST_FREE_BYTES) {
            disk.releaseReserve();
        }
        try (Connection connection = file.getConnection();
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("BEGIN IMMEDIATE");
            statement.executeUpdate("PRAGMA user_version = 0");
            statement.executeUpdate("ROLLBACK");
        } catch (SQLException | UnsatisfiedLinkError failure) {
            throw explain(new IllegalStateException(failure));
        }
    }

    private static long pragma(Transaction transaction, String pragma) {
        return transaction.sql("PRAGMA " + pragma).query(Long.class).single();
    }

    /**
     * Whether a failure may come from a full disk. That shows as an I/O error on some file systems, and under a quota.
     */
    private static boolean isForLackOfSpace(DataAccessException failure) {
        return failure.getMostSpecificCause() instanceof SQLException sql
                && List.of(SQLiteErrorCode.SQLITE_FULL.code, SQLiteErrorCode.SQLITE_IOERR.code)
                        .contains(sql.getErrorCode() & 0xFF);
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
