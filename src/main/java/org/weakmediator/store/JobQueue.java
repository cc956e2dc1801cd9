package org.weakmediator.store;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.AutodetectJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weakmediator.store.database.Database;
import org.weakmediator.store.database.Transaction;

/**
 * The queue of closed sessions that wait to be solved, kept in the database by db-scheduler. A job whose worker stops
 * sending heartbeats goes to another.
 */
final class JobQueue {
    /** The name of db-scheduler's task. It is stored with each job. */
    private static final String TASK = "solve";

    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(10);
    private static final int MISSED_HEARTBEATS = 6;

    private final Database database;
    private final JdbcCustomization customization;
    private volatile @Nullable Scheduler scheduler;

    JobQueue(Database database) {
        this.database = database;
        this.customization = new AutodetectJdbcCustomization(database.writes(), true);
    }

    /** Queues a session's job as part of the transaction. Returns false if it has one already. */
    boolean add(Transaction transaction, String id) {
        return SchedulerClient.Builder.create(transaction.source())
                .jdbcCustomization(customization)
                .build()
                .scheduleIfNotExists(new TaskInstance<Void>(TASK, id), Instant.now());
    }

    /** Looks for jobs now rather than at the next poll. */
    void poke() {
        Scheduler running = scheduler;
        if (running != null) {
            running.triggerCheckForDueExecutions();
        }
    }

    /**
     * Starts taking jobs from the queue, up to {@code threads} at once.
     *
     * @param solve takes a session's id, and returns false to have the job tried again
     */
    void start(Predicate<String> solve, int threads, Duration heartbeat) {
        CustomTask<Void> task = Tasks.custom(TASK, Void.class)
                .onDeadExecutionRevive()
                .onFailure((complete, job) ->
                        job.reschedule(complete, Instant.now().plus(RETRY)))
                .execute((instance, context) -> solve.test(instance.getId())
                        ? (complete, job) -> job.remove()
                        : (complete, job) ->
                                job.reschedule(complete, Instant.now().plus(RETRY)));
        Scheduler started = Scheduler.create(database.writes(), task)
                .jdbcCustomization(customization)
                .threads(threads)
                .pollingInterval(POLL)
                .heartbeatInterval(heartbeat)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(SHUTDOWN_WAIT)
                .build();
        started.start();
        scheduler = started;
    }

    boolean isRunning() {
        return scheduler != null;
    }

    void stop() {
        Scheduler running = scheduler;
        scheduler = null;
        if (running != null) {
            running.stop();
        }
    }
}
