package org.weakmediator.game.spi;

/** Thrown for stored data in a format that a later release wrote. The data is left as it is, for that release. */
public final class NewerFormatException extends IllegalStateException {
    private static final long serialVersionUID = 1;
}
