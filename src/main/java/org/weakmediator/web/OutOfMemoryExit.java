package org.weakmediator.web;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.weakmediator.session.error.RedactedException;

/**
 * Ends the process when its memory has run out, so that a supervisor restarts it. Such a server may have lost any of
 * its threads, while a crash loses nothing. The JVM's own flag for this cannot be set from inside a jar.
 */
final class OutOfMemoryExit {
    /** The exit status, which is the same as with {@code -XX:+ExitOnOutOfMemoryError}. */
    private static final int STATUS = 3;

    private static final int MOST_CAUSES = 16;
    private static final long WATCH_MILLIS = 10_000;
    /** The share of the time spent collecting, and of the heap in use, above both of which memory counts as run out. */
    private static final double FUTILE_SHARE = 0.9;

    // Made in advance, since nothing can be allocated when they are needed.
    private static final FileOutputStream ERR = new FileOutputStream(FileDescriptor.err);
    private static final byte[] MESSAGE =
            "The server ran out of memory, and exits. Nothing acknowledged is lost. Give it a larger heap (-Xmx), or lower the mediator.limits settings that were raised.\n"
                    .getBytes(StandardCharsets.UTF_8);

    private OutOfMemoryExit() {}

    /**
     * Starts watching for memory to run out. It is only for a process that is the server and nothing else. Call it once
     * logging is set up.
     */
    static void install() {
        // Links the code of the check while there is still memory for that.
        exitIfExhausted(new IllegalStateException());
        Thread.UncaughtExceptionHandler others = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            exitIfExhausted(failure);
            if (others != null) {
                others.uncaughtException(thread, failure);
            } else {
                LoggerFactory.getLogger(OutOfMemoryExit.class).error("A thread failed.", RedactedException.of(failure));
            }
        });
        // Tomcat and the job queue catch the error, log it and carry on.
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logs) {
            logs.addTurboFilter(new LoggedErrors());
        }
        Thread watch = new Thread(OutOfMemoryExit::watchCollector, "heap-watch");
        watch.setDaemon(true);
        watch.start();
    }

    /**
     * Exits when the heap stays nearly full and the collector takes nearly all the time. That can go on for ever
     * without any error being thrown.
     */
    private static void watchCollector() {
        GarbageCollectorMXBean[] collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
                // The others count work that goes on beside the program.
                .filter(collector -> !collector.getName().matches(".*(Cycles|Concurrent).*"))
                .toArray(GarbageCollectorMXBean[]::new);
        Runtime runtime = Runtime.getRuntime();
        long collecting = collectingMillis(collectors);
        while (!Thread.currentThread().isInterrupted()) {
            long start = System.nanoTime();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
            long millis = Math.max(WATCH_MILLIS, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
            long before = collecting;
            collecting = collectingMillis(collectors);
            if (collecting - before > FUTILE_SHARE * millis
                    && runtime.totalMemory() - runtime.freeMemory() > FUTILE_SHARE * runtime.maxMemory()) {
                exit();
            }
        }
    }

    private static long collectingMillis(GarbageCollectorMXBean[] collectors) {
        long millis = 0;
        for (GarbageCollectorMXBean collector : collectors) {
            millis += collector.getCollectionTime();
        }
        return millis;
    }

    private static void exitIfExhausted(@Nullable Object logged) {
        Object next = logged;
        for (int depth = 0; depth < MOST_CAUSES && next instanceof Throwable failure; depth++) {
            if (failure instanceof OutOfMemoryError) {
                exit();
            }
            next = failure.getCause();
        }
    }

    /** Says why, and halts the JVM. It skips the graceful shutdown, which needs memory. */
    private static synchronized void exit() {
        try {
            ERR.write(MESSAGE);
        } catch (IOException nowhereToSayIt) {
            Runtime.getRuntime().halt(STATUS);
        } finally {
            Runtime.getRuntime().halt(STATUS);
        }
    }

    /** Exits when an {@code OutOfMemoryError} is logged. It sees every call to a logger, whatever its level. */
    private static final class LoggedErrors extends TurboFilter {
        @Override
        public FilterReply decide(
                @Nullable Marker marker,
                ch.qos.logback.classic.Logger logger,
                Level level,
                @Nullable String format,
                @Nullable Object @Nullable [] arguments,
                @Nullable Throwable failure) {
            exitIfExhausted(failure);
            if (arguments != null && arguments.length > 0) {
                exitIfExhausted(arguments[arguments.length - 1]);
            }
            return FilterReply.NEUTRAL;
        }
    }
}
