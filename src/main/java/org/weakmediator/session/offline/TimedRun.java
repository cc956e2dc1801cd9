package org.weakmediator.session.offline;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.Limits;
import org.weakmediator.session.solving.RunControl;
import org.weakmediator.session.solving.RunScheduler;

/**
 * Work that takes turns with the sessions' runs while its caller waits. So its time limit goes by the clock, and counts
 * the others' turns too.
 */
final class TimedRun extends RunControl {
    private final long began = System.nanoTime();
    private final long limitNanos;

    private TimedRun(Limits limits, RunScheduler scheduler) {
        super(limits.solverTime(), scheduler, System::nanoTime);
        this.limitNanos = limits.trialTime().toNanos();
    }

    /**
     * Does the work on this thread, or refuses with {@code over-limit} once it is out of time.
     *
     * @param command the command that does the same with no limit
     */
    static <T> T of(Limits limits, RunScheduler scheduler, String command, Function<TimedRun, T> work) {
        TimedRun run = new TimedRun(limits, scheduler);
        try {
            run.check();
            return work.apply(run);
        } catch (CancellationException stopped) {
            if (Thread.currentThread().isInterrupted()) {
                throw RefusalException.busy("shutting down");
            }
            boolean late = run.isAbandoned();
            throw new RefusalException(
                    ErrorCode.OVER_LIMIT,
                    "This took longer than the " + (late ? limits.trialTime() : limits.solverTime()).toSeconds()
                            + " s that this server allows. Send less, use the " + command
                            + " command, or ask the operator to raise mediator.limits."
                            + (late ? "trial-time." : "solver-time."));
        } finally {
            run.endTurn();
        }
    }

    @Override
    protected boolean isAbandoned() {
        return super.isAbandoned() || System.nanoTime() - began >= limitNanos;
    }
}
