package org.weakmediator.store.database;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.sqlite.SQLiteErrorCode;
import org.weakmediator.session.error.StartupException;

/** Turns a failure to open or migrate a database into one sentence with its cause and the setting to change. */
final class StartupDiagnosis {
    private static final String FOREIGN_TABLES = "has tables that this server did not make";
    private static final String OTHER_RELEASE =
            "was last migrated by a newer release or by another program: run that release, restore a backup, or";

    private StartupDiagnosis() {}

    static StartupException ofSqlite(String file, String setting, Exception failure) {
        String root = NestedExceptionUtils.getMostSpecificCause(failure).toString();
        if (root.contains("NativeLibraryNotFound") || root.contains("UnsatisfiedLink")) {
            return new StartupException(
                    "SQLite's library cannot be run from the temporary folder "
                            + System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))
                            + ", which is mounted noexec, read-only or full: name another with -Dorg.sqlite.tmpdir.",
                    failure);
        }
        SQLException sql = sqlCause(failure);
        // The low byte of an extended code is the plain one.
        SQLiteErrorCode code = SQLiteErrorCode.getErrorCode(sql == null ? -1 : sql.getErrorCode() & 0xFF);
        String problem = switch (code) {
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM, SQLITE_FULL, SQLITE_IOERR ->
                isFull(Path.of(file).toAbsolutePath().getParent()) || code == SQLiteErrorCode.SQLITE_FULL
                        ? "is on a full disk: make room, or"
                        : "cannot be written, since it or its folder is read-only to this user: allow that, or";
            case SQLITE_NOTADB, SQLITE_CORRUPT -> "is damaged or not a database: restore a backup, or";
            case SQLITE_BUSY, SQLITE_LOCKED -> "is locked by another program: stop that, or";
            default ->
                hasCode(failure, CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE)
                        ? FOREIGN_TABLES + ": move it away, or"
                        : hasCode(failure, CoreErrorCode.VALIDATE_ERROR)
                                ? OTHER_RELEASE
                                : "cannot be opened (" + words(failure) + "): mend that, or";
        };
        return new StartupException(
                "The database " + file + " " + problem + " name another place in " + setting + ".", failure);
    }

    static StartupException ofPostgres(Exception failure) {
        String ownSchema = " name a schema of its own in spring.datasource.hikari.schema.";
        if (hasCode(failure, CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE)) {
            return new StartupException(
                    "The database's schema " + FOREIGN_TABLES + ": use an empty database, or" + ownSchema, failure);
        }
        if (hasCode(failure, CoreErrorCode.VALIDATE_ERROR)) {
            return new StartupException("The database's schema " + OTHER_RELEASE + ownSchema, failure);
        }
        SQLException sql = sqlCause(failure);
        String state = sql == null ? "" : Objects.requireNonNullElse(sql.getSQLState(), "");
        String remedy;
        if (state.startsWith("28")) {
            remedy = "check spring.datasource.username and spring.datasource.password.";
        } else if (state.startsWith("53")) {
            remedy = "make room on its disk or among its connections, or check spring.datasource.url.";
        } else if (state.startsWith("42") || state.startsWith("3F")) {
            remedy = "grant spring.datasource.username the right to create tables, or" + ownSchema;
        } else {
            remedy = "check that spring.datasource.url names a running primary and its database, and the TLS settings.";
        }
        return new StartupException("PostgreSQL cannot be used (" + words(failure) + "): " + remedy, failure);
    }

    private static boolean isFull(@Nullable Path folder) {
        try {
            FileStore disk = Files.getFileStore(Objects.requireNonNull(folder));
            return !disk.isReadOnly() && disk.getUsableSpace() < SqliteDisk.LEAST_FREE_BYTES;
        } catch (IOException unknown) {
            return false;
        }
    }

    private static boolean hasCode(Exception failure, CoreErrorCode code) {
        return failure instanceof FlywayException flyway && flyway.getErrorCode() == code;
    }

    /** The innermost {@code SQLException} among the causes, which is the driver's. Null if there is none. */
    private static @Nullable SQLException sqlCause(Throwable failure) {
        SQLException found = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            found = cause instanceof SQLException sql ? sql : found;
        }
        return found;
    }

    /** The driver's first line, without any URL, which may hold a password. */
    private static String words(Exception failure) {
        Throwable cause =
                Objects.requireNonNullElse(sqlCause(failure), NestedExceptionUtils.getMostSpecificCause(failure));
        String line =
                String.valueOf(cause.getMessage()).strip().lines().findFirst().orElse("");
        return line.replaceAll("jdbc:\\S+", "its URL").replaceFirst("\\.( Check that .*)?$", "");
    }
}
