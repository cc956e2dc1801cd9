package org.weakmediator.cli.console;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;

/** Prints that slow work is still going on: after two seconds, and then every five. Quick work prints nothing. */
final class ProgressTimer {
    private ProgressTimer() {}

    static <T> T during(String work, PrintWriter err, Supplier<T> task) {
        long start = System.nanoTime();
        Timer timer = new Timer("progress", true);
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                err.println(work + "... " + (System.nanoTime() - start) / 1_000_000_000 + " s");
            }
        };
        timer.schedule(tick, 2000, 5000);
        try {
            return task.get();
        } finally {
            timer.cancel();
        }
    }
}
