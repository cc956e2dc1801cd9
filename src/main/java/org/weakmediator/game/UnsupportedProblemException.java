package org.weakmediator.game;

/** A valid session that the engine will not take. The message gives the reason and what would work. */
public final class UnsupportedProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnsupportedProblemException(String message) {
        super(message, null, false, false);
    }
}
