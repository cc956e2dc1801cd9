package org.weakmediator.game;

/**
 * Thrown for a problem that is valid, but that the engine or the chosen mechanism will not take. It has no stack trace.
 */
public final class UnsupportedProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a message for the user, which gives the reason and what would work. */
    public UnsupportedProblemException(String message) {
        super(message, null, false, false);
    }
}
