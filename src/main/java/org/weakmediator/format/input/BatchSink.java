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

    /** Told, before more bytes are parsed, about how many the unfinished line has. The reader's memory follows that. */
    default void lineHas(long bytes) {}
}
