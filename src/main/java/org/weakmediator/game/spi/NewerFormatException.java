package org.weakmediator.game.spi;

/** Stored data that a later release wrote. It is left as it is, for that release to read. */
public final class NewerFormatException extends IllegalStateException {
    private static final long serialVersionUID = 1;
}
