package org.weakmediator.store.database;

import java.sql.Connection;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** An open transaction, in which a store runs its SQL. The dialect that began it also commits it. */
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

    /** The transaction's connection as a data source, for a library whose statements are to join it. */
    public DataSource source() {
        return source;
    }
}
