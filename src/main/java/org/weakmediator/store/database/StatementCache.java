package org.weakmediator.store.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a connection's prepared statements for their next use. SQLite's driver does not, and compiling a short query
 * costs more than running it. Like its connection, it is used by one thread at a time.
 */
final class StatementCache implements InvocationHandler {
    private static final int MOST_STATEMENTS = 100;

    private final Connection connection;
    private final Map<String, PreparedStatement> idle = new HashMap<>();

    private StatementCache(Connection connection) {
        this.connection = connection;
    }

    static Connection around(Connection connection) {
        return proxy(Connection.class, new StatementCache(connection));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args) throws Throwable {
        if (method.getName().equals("prepareStatement") && args != null && args.length == 1 && !isPragma(args[0])) {
            String sql = (String) args[0];
            PreparedStatement kept = idle.remove(sql);
            return proxy(
                    PreparedStatement.class, new Loan(sql, kept == null ? connection.prepareStatement(sql) : kept));
        }
        return call(connection, method, args);
    }

    /** Stands in for a prepared statement while it is in use. Closing it returns the statement to the cache. */
    private final class Loan implements InvocationHandler {
        private final String sql;
        private final PreparedStatement statement;
        private boolean returned;
        private boolean spoilt;

        Loan(String sql, PreparedStatement statement) {
            this.sql = sql;
            this.statement = statement;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args) throws Throwable {
            if (method.getName().equals("close")) {
                giveBack();
                return null;
            }
            try {
                return call(statement, method, args);
            } catch (SQLException failure) {
                // The driver disposes of a statement that fails.
                spoilt = true;
                throw failure;
            }
        }

        private void giveBack() throws SQLException {
            if (returned) {
                return;
            }
            returned = true;
            if (spoilt || idle.size() >= MOST_STATEMENTS || idle.containsKey(sql)) {
                statement.close();
            } else {
                statement.clearParameters();
                idle.put(sql, statement);
            }
        }
    }

    /**
     * Whether a statement is a pragma. Those are not cached, since many take effect when they are compiled, not when
     * they are run.
     */
    private static boolean isPragma(Object sql) {
        return sql.toString().startsWith("PRAGMA");
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(StatementCache.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static @Nullable Object call(Object target, Method method, Object @Nullable [] args) throws Throwable {
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException failure) {
            throw Objects.requireNonNullElse(failure.getCause(), failure);
        }
    }
}
