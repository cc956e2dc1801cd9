package org.weakmediator.session.error;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Thrown to refuse a request, with the {@link ErrorCode} to answer it with. The message goes to the caller, names the
 * remedy and holds no private value.
 */
public final class RefusalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;
    private final @Nullable Duration retryAfter;

    public RefusalException(ErrorCode code, String detail) {
        this(code, detail, null);
    }

    public RefusalException(ErrorCode code, String detail, @Nullable Duration retryAfter) {
        super(detail, null, false, false);
        this.code = code;
        this.retryAfter = retryAfter;
    }

    public static RefusalException noSuchSession() {
        return new RefusalException(
                ErrorCode.NOT_FOUND, "There is no such session. Check the id; the session may have been erased.");
    }

    public static RefusalException sessionClosed() {
        return new RefusalException(
                ErrorCode.SESSION_CLOSED, "The session is closed, and takes no more players or reports.");
    }

    public static RefusalException storeUnavailable() {
        return new RefusalException(
                ErrorCode.STORE_UNAVAILABLE,
                "The database is unreachable or full. Nothing that was acknowledged is lost. Try again shortly, and tell the operator if it lasts.",
                Duration.ofSeconds(2));
    }

    /** The refusal for a body or a line that arrives too slowly while it holds shared memory. */
    public static RefusalException tooSlow() {
        return new RefusalException(
                ErrorCode.UNREADABLE_BODY,
                "A long report or line took over a minute to arrive. Nothing was taken; send it again without pauses, or gzipped.");
    }

    /** The refusal for a shared resource that has run out. {@code with} completes "The server is busy with". */
    public static RefusalException busy(String with) {
        return new RefusalException(
                ErrorCode.SERVER_BUSY,
                "The server is busy with " + with + "; try again shortly.",
                Duration.ofSeconds(2));
    }

    public ErrorCode code() {
        return code;
    }

    public @Nullable Duration retryAfter() {
        return retryAfter;
    }
}
