package org.weakmediator.mechanism;

/**
 * A way to stop a run. The run calls it often, from any of its threads, and ends if it throws. A run that is stopped
 * has shown nothing.
 */
@FunctionalInterface
public interface Checkpoint {
    /** A checkpoint that lets every run finish. */
    Checkpoint NEVER_STOP = () -> {};

    /** Returns to let the run go on, or throws an unchecked exception to stop it. */
    void check();
}
