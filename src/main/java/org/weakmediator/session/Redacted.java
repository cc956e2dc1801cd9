package org.weakmediator.session;

import org.jspecify.annotations.Nullable;

/** A failure with its classes and stack frames but none of its messages, which may quote a report. Safe to log. */
public final class Redacted extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_CAUSES = 8;

    private Redacted(Throwable failure, int depth) {
        super(failure.getClass().getName(), causeOf(failure, depth));
        setStackTrace(failure.getStackTrace());
    }

    public static Redacted of(Throwable failure) {
        return new Redacted(failure, 0);
    }

    private static @Nullable Redacted causeOf(Throwable failure, int depth) {
        Throwable cause = failure.getCause();
        return cause == null || depth == MOST_CAUSES ? null : new Redacted(cause, depth + 1);
    }
}
