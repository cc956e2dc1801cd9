package org.weakmediator.store.database;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.weakmediator.session.error.StartupException;

/**
 * Everything that differs between SQLite and PostgreSQL: connecting, locking, erasing and checking health.
 * {@link Database} is built on one.
 */
public interface Dialect extends AutoCloseable {
    /** Connections for Flyway, with the settings of all others but none of their time limits. */
    DataSource migrations();

    /**
     * Tells Flyway the schema to use, and the values of the migrations' placeholders. It may make the first connection
     * to do so.
     */
    void configure(FluentConfiguration flyway);

    /** Turns a failure to open or migrate the database into a sentence for the operator. */
    StartupException explain(Exception failure);

    DataSource reads();

    DataSource writes();

    /**
     * Runs a transaction under the key's lock, and returns once it is durable. See {@link Database#exclusive} and
     * {@link Database#shared}.
     */
    <T> T write(String key, boolean exclusive, Function<Transaction, T> work);

    /** Like an exclusive {@link #write}, for a transaction that only frees space, and so must work on a full disk. */
    default <T> T erase(String key, Function<Transaction, T> work) {
        return write(key, true, work);
    }

    /**
     * Within a transaction, runs a deletion of rows that are encrypted or public, and so need not be overwritten on a
     * full disk. Returns what the deletion does.
     */
    default boolean deleteUnreadable(Transaction transaction, BooleanSupplier deletion) {
        return deletion.getAsBoolean();
    }

    /**
     * Whether the database has room and takes writes, as far as that shows without writing. It also mends what it can.
     */
    boolean check();

    /** See {@link Database#scrub}. */
    boolean scrub();

    @Override
    void close();
}
