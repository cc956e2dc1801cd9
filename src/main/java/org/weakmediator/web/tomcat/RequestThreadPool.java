package org.weakmediator.web.tomcat;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.tomcat.util.threads.TaskQueue;
import org.apache.tomcat.util.threads.TaskThreadFactory;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/**
 * The pool of Tomcat's request threads, which grows to make up for stalled ones.
 *
 * <p>A thread that has long been waiting, as for a client who trickles her body, does not count against
 * {@code server.tomcat.threads.max}. So slow clients cannot take them all, and yet a busy server does not grow more.
 */
final class RequestThreadPool extends ThreadPoolExecutor {
    private static final long LONG_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final int IDLE_SECONDS = 60;

    /**
     * The most threads that may be added for stalled ones. A thread's stack is outside the heap, and takes some 100 KB.
     */
    private static final int MOST_EXTRA = 1000;

    private final int least;
    private final int most;
    private final Map<Thread, Long> busySince = new ConcurrentHashMap<>();

    RequestThreadPool(int least, int most) {
        super(
                Math.min(least, most),
                most,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new TaskQueue(),
                new TaskThreadFactory("http-", true, Thread.NORM_PRIORITY));
        ((TaskQueue) getQueue()).setParent(this);
        this.least = Math.min(least, most);
        this.most = most;
    }

    /**
     * Sets the pool's maximum to the configured one plus the number of stalled threads. Call it several times a second,
     * from one thread at a time.
     */
    void makeUpForStalledThreads() {
        long now = System.nanoTime();
        long stalled = busySince.entrySet().stream()
                .filter(busy -> now - busy.getValue() > LONG_NANOS && isWaiting(busy.getKey()))
                .count();
        int allowed = most + (int) Math.min(stalled, MOST_EXTRA);
        if (allowed != getMaximumPoolSize()) {
            setMaximumPoolSize(allowed);
        }
        if (stalled > 0 && !getQueue().isEmpty()) {
            // Only a larger core starts threads for requests that are already queued.
            setCorePoolSize(allowed);
            setCorePoolSize(least);
        }
    }

    @Override
    protected void beforeExecute(Thread thread, Runnable task) {
        busySince.put(thread, System.nanoTime());
    }

    @Override
    protected void afterExecute(Runnable task, @Nullable Throwable failure) {
        busySince.remove(Thread.currentThread());
        super.afterExecute(task, failure);
    }

    private static boolean isWaiting(Thread thread) {
        Thread.State state = thread.getState();
        return state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
    }
}
