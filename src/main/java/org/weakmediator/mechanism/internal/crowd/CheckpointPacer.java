package org.weakmediator.mechanism.internal.crowd;

import org.weakmediator.mechanism.Checkpoint;

/**
 * Lets a long loop be stopped without slowing it down. It calls a {@link Checkpoint} at intervals, for loops whose
 * steps are too small to call it on each. Used by one thread.
 */
public final class CheckpointPacer {
    /** The work between two calls, in options looked at or seats filled. It takes well under a millisecond. */
    public static final int STRIDE = 1 << 14;

    private final Checkpoint checkpoint;
    private long work;

    public CheckpointPacer(Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** Counts this much more work, and calls the checkpoint once a {@link #STRIDE} has built up. */
    public void did(long more) {
        work += more;
        if (work >= STRIDE) {
            work = 0;
            checkpoint.check();
        }
    }
}
