package org.weakmediator.session.error;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when the server cannot start. Its message is one sentence for the operator, with the cause and the setting to
 * change.
 */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StartupException(String sentence, @Nullable Throwable cause) {
        super(sentence, cause);
    }
}
