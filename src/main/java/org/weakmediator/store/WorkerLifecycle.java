package org.weakmediator.store;

import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.weakmediator.session.solving.Worker;

/** Feeds the job queue to the worker for as long as the server runs. */
@Component
final class WorkerLifecycle implements SmartLifecycle {
    /**
     * How many jobs may be under way for each run that may compute at once. It is more than one so that a short job can
     * go ahead of long ones.
     */
    private static final int JOBS_PER_THREAD = 16;

    private final JobQueue jobs;
    private final Worker worker;
    private final int threads;
    private final Duration heartbeat;

    WorkerLifecycle(
            JobQueue jobs,
            Worker worker,
            @Value("${mediator.worker.threads}") int threads,
            @Value("${mediator.worker.heartbeat}") Duration heartbeat) {
        this.jobs = jobs;
        this.worker = worker;
        this.threads = threads;
        this.heartbeat = heartbeat;
    }

    @Override
    public void start() {
        if (threads > 0) {
            jobs.start(worker::solve, threads * JOBS_PER_THREAD, heartbeat);
        }
    }

    @Override
    public void stop() {
        worker.stop();
        jobs.stop();
    }

    @Override
    public boolean isRunning() {
        return jobs.isRunning();
    }
}
