package org.weakmediator.session.error;

import java.util.Locale;

/**
 * The stable codes with which the service refuses a request, each with its HTTP status. The engine and the batch
 * readers have further codes, for bad input.
 */
public enum ErrorCode {
    BAD_REQUEST(400),
    UNREADABLE_BODY(400),
    UNAUTHENTICATED(401),
    WRONG_ROLE(403),
    LOOPBACK_ONLY(403),
    NOT_FOUND(404),
    NO_REPORT(404),
    METHOD_NOT_ALLOWED(405),
    NOT_ACCEPTABLE(406),
    NOT_PUBLISHED(409),
    SESSION_CLOSED(409),
    SESSION_FULL(409),
    SESSION_FAILED(409),
    INVITATION_USED(409),
    REPORT_ERASED(410),
    TOO_LARGE(413),
    UNSUPPORTED_MEDIA_TYPE(415),
    UNSUPPORTED_SESSION(422),
    OVER_LIMIT(422),
    IDEMPOTENCY_KEY_REUSED(422),
    RATE_LIMITED(429),
    TOO_MANY_SESSIONS(429),
    SERVER_BUSY(429),
    INTERNAL_ERROR(500),
    STORE_UNAVAILABLE(503);

    private final int status;

    ErrorCode(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }

    /** The code as the API writes it, such as {@code session-closed}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
