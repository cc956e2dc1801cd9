package org.weakmediator.format.input;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;

/** Receives the lines of a batch, in order, as they are read. */
@FunctionalInterface
public interface BatchSink {
    /**
     * Takes one line.
     *
     * @param ref the sender's label for the line, if it has one
     * @param type null for an opt-out
     * @param count how many seats the line takes
     */
    void accept(@Nullable String ref, @Nullable PlayerType type, int count);

    /**
     * Is told roughly how many bytes the unfinished line has, before more are parsed. The reader's memory grows with
     * that, so a sink can reserve it here.
     */
    default void lineHas(long bytes) {}
}
