package org.weakmediator.store.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessResourceFailureException;
import org.weakmediator.session.error.RefusalException;

/** Runs all the writes that are waiting in one SQLite transaction, so that they share one flush to the disk. */
final class GroupCommit implements AutoCloseable {
    private static final int LARGEST_GROUP = 256;

    private final DataSource source;
    private final BlockingQueue<Write<?>> queue = new LinkedBlockingQueue<>();
    private final Thread writer = new Thread(this::serve, "sqlite-writer");
    private volatile boolean closed;

    private static final class Write<T> {
        private final Function<Transaction, T> work;
        private final CompletableFuture<T> outcome = new CompletableFuture<>();

        Write(Function<Transaction, T> work) {
            this.work = work;
        }

        /**
         * Does the work, and returns the action that gives its caller the outcome. That action must wait for the
         * commit, since even a refusal may rest on another write in this group.
         */
        Runnable apply(Transaction transaction) {
            try {
                T result = work.apply(transaction);
                return () -> outcome.complete(result);
            } catch (RefusalException refusal) {
                return () -> outcome.completeExceptionally(refusal);
            }
        }
    }

    GroupCommit(DataSource source) {
        this.source = source;
        writer.setDaemon(true);
        writer.start();
    }

    /** Queues the work for the writer's thread, and returns its result once its group has been committed. */
    <T> T run(Function<Transaction, T> work) {
        Write<T> write = new Write<>(work);
        queue.add(write);
        if (closed && queue.remove(write)) {
            throw RefusalException.storeUnavailable();
        }
        try {
            return write.outcome.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @Override
    public void close() {
        closed = true;
        // Wakes the writer.
        queue.add(new Write<>(transaction -> true));
        try {
            writer.join();
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve() {
        List<Write<?>> group = new ArrayList<>();
        while (!closed || !queue.isEmpty()) {
            try {
                group.add(queue.take());
            } catch (InterruptedException hurried) {
                closed = true;
            }
            queue.drainTo(group, LARGEST_GROUP);
            commitOrIsolate(group);
            group.clear();
        }
    }

    private void commitOrIsolate(List<Write<?>> group) {
        try {
            commit(group).forEach(Runnable::run);
        } catch (RuntimeException | Error failure) {
            if (failure instanceof OutOfMemoryError) {
                writer.getUncaughtExceptionHandler().uncaughtException(writer, failure);
            }
            if (group.size() == 1) {
                group.get(0).outcome.completeExceptionally(failure);
            } else {
                // The group was rolled back. One write that does not fit on the disk must not fail the others.
                group.forEach(write -> commitOrIsolate(List.of(write)));
            }
        }
    }

    /**
     * Runs a group in one transaction, and returns the actions that answer its callers. It begins and commits with SQL
     * statements, because the driver loses track of a transaction that SQLite itself ends when the disk is full.
     */
    private List<Runnable> commit(List<Write<?>> group) {
        try (Connection connection = source.getConnection();
                Statement control = connection.createStatement()) {
            try {
                control.executeUpdate("BEGIN IMMEDIATE");
                Transaction transaction = new Transaction(connection);
                List<Runnable> answers =
                        group.stream().map(write -> write.apply(transaction)).toList();
                control.executeUpdate("COMMIT");
                return answers;
            } catch (SQLException | RuntimeException | Error failure) {
                rollBack(control, failure);
                throw failure;
            }
        } catch (SQLException failure) {
            throw new DataAccessResourceFailureException("A transaction failed.", failure);
        }
    }

    private static void rollBack(Statement control, Throwable failure) {
        try {
            control.executeUpdate("ROLLBACK");
        } catch (SQLException alreadyEnded) {
            failure.addSuppressed(alreadyEnded);
        }
    }
}
