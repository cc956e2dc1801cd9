package org.weakmediator.mechanism;

/** Called often during a run, from any of its threads. It may throw to stop the run, which then has shown nothing. */
@FunctionalInterface
public interface Checkpoint {
    Checkpoint NEVER_STOP = () -> {};

    void check();
}
