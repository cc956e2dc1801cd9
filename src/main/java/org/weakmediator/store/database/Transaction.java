package org.weakmediator.store.database;

import java.sql.Connection;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** An open transaction. Whoever made it commits it. */
public final class Transaction {
    private final DataSource source;
    private final JdbcClient client;

    Transaction(Connection connection) {
        source = new SingleConnectionDataSource(connection, true);
        client = Database.clientOf(source);
    }

    public JdbcClient.StatementSpec sql(String sql, @Nullable Object... parameters) {
        return client.sql(sql).params(parameters);
    }

    /** For a library whose statements are to join this transaction. */
    public DataSource source() {
        return source;
    }
}
