package org.weakmediator.store.database;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.weakmediator.session.error.StartupException;

/** All that differs between the databases. */
public interface Dialect extends AutoCloseable {
    /** Connections for Flyway, with the settings of all others but none of their time limits. */
    DataSource migrations();

    /** Connects for the first time, and tells Flyway the schema and the words that the migrations leave open. */
    void configure(FluentConfiguration flyway);

    /** Why the database could not be opened or migrated. */
    StartupException explain(Exception failure);

    DataSource reads();

    DataSource writes();

    /** Returns once the transaction is durable. See {@link Database#exclusive}. */
    <T> T write(String key, boolean exclusive, Function<Transaction, T> work);

    /** Like an exclusive {@link #write}, for a transaction that only frees space, and so must work on a full disk. */
    default <T> T erase(String key, Function<Transaction, T> work) {
        return write(key, true, work);
    }

    /** Within {@link #erase}, deletes rows that are sealed or public, and so need not be overwritten. */
    default boolean deleteUnreadable(Transaction transaction, BooleanSupplier deletion) {
        return deletion.getAsBoolean();
    }

    /** Whether it has room and takes writes, as far as that shows without writing. It also mends what it can. */
    boolean check();

    /** See {@link Database#scrub}. */
    boolean scrub();

    @Override
    void close();
}
