package org.weakmediator.mechanism.internal.crowd;

import org.weakmediator.mechanism.Checkpoint;

/** Calls a checkpoint after every so much work, for loops whose steps are too small to call it on each. For one thread. */
public final class CheckpointPacer {
    /** In options looked at, or seats filled: well under a millisecond's work. */
    public static final int STRIDE = 1 << 14;

    private final Checkpoint checkpoint;
    private long work;

    public CheckpointPacer(Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
    }

    public void did(long more) {
        work += more;
        if (work >= STRIDE) {
            work = 0;
            checkpoint.check();
        }
    }
}
