package org.weakmediator.simulation;

/** Thrown for a batch that has more players than its session has seats. Each caller words its own refusal. */
public final class TooManyPlayersException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooManyPlayersException() {
        super("The batch has more players than the session has seats.", null, false, false);
    }
}
