package org.weakmediator.store;

import java.util.Map;
import java.util.function.Function;
import javax.sql.DataSource;

/** All that differs between the databases. */
interface Dialect extends AutoCloseable {
    /** The words that the migrations leave open. */
    Map<String, String> placeholders();

    DataSource migrations();

    DataSource reads();

    DataSource writes();

    /** Returns once the transaction is durable. See {@link Database#exclusive}. */
    <T> T write(String key, boolean exclusive, Function<Transaction, T> work);

    /** See {@link Database#scrub}. */
    boolean scrub();

    @Override
    void close();
}
