package org.weakmediator.session.error;

import org.jspecify.annotations.Nullable;

/**
 * A copy of an exception that is safe to log. It keeps the class names and stack frames, but none of the messages,
 * which may quote a report.
 */
public final class RedactedException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_CAUSES = 8;

    private RedactedException(Throwable failure, int depth) {
        super(failure.getClass().getName(), causeOf(failure, depth));
        setStackTrace(failure.getStackTrace());
    }

    public static RedactedException of(Throwable failure) {
        return new RedactedException(failure, 0);
    }

    private static @Nullable RedactedException causeOf(Throwable failure, int depth) {
        Throwable cause = failure.getCause();
        return cause == null || depth == MOST_CAUSES ? null : new RedactedException(cause, depth + 1);
    }
}
