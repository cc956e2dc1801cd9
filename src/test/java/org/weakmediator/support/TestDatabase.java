package org.weakmediator.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.util.FileSystemUtils;

/**
 * An empty database of its own, and a way to look into it.
 *
 * @param folder SQLite's data folder; null for PostgreSQL
 */
public record TestDatabase(String url, String user, String password, Path folder) {
    public enum Vendor {
        SQLITE,
        POSTGRES
    }

    public static TestDatabase create(Vendor vendor) {
        if (vendor == Vendor.POSTGRES) {
            TestDatabase admin = TestPostgres.administration();
            String name = "test_" + UUID.randomUUID().toString().replace("-", "");
            admin.execute("CREATE DATABASE " + name);
            return new TestDatabase(admin.url.replaceFirst("/[^/]*$", "/" + name), admin.user, admin.password, null);
        }
        try {
            Path folder = Files.createTempDirectory("mediator");
            SpringApplication.getShutdownHandlers().add(() -> FileSystemUtils.deleteRecursively(folder.toFile()));
            return new TestDatabase("jdbc:sqlite:" + folder.resolve("mediator.db"), null, null, folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The settings that put a server on this database, and then any others. */
    public String[] settings(String... more) {
        Stream<String> own = folder != null
                ? Stream.of("--mediator.data-dir=" + folder)
                : Stream.of(
                        "--spring.datasource.url=" + url,
                        "--spring.datasource.username=" + user,
                        "--spring.datasource.password=" + password);
        return Stream.concat(own, Stream.of(more)).toArray(String[]::new);
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    public void execute(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Each row by its columns' names. */
    public List<Map<String, Object>> rows(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            List<Map<String, Object>> rows = new ArrayList<>();
            while (result.next()) {
                Map<String, Object> row = new LinkedHashMap<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.put(result.getMetaData().getColumnLabel(column), result.getObject(column));
                }
                rows.add(row);
            }
            return rows;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public long number(String sql) {
        return ((Number) rows(sql).get(0).values().iterator().next()).longValue();
    }

    public long rowsOf(String table, String sessionId) {
        return number("SELECT COUNT(*) FROM " + table + " WHERE session_id = '" + sessionId + "'");
    }

    /** The service's own tables. */
    public List<String> tables() {
        String sql = folder != null
                ? "SELECT name FROM sqlite_master WHERE type = 'table'"
                : "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'";
        return rows(sql).stream()
                .map(row -> (String) row.get("name"))
                .filter(name -> !name.startsWith("flyway"))
                .toList();
    }
}
