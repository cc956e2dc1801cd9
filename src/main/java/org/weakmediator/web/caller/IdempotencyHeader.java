package org.weakmediator.web.caller;

import org.jspecify.annotations.Nullable;
import org.weakmediator.session.access.IdempotencyKey;

/**
 * A request's {@code Idempotency-Key} header, if it has one. Tokens are derived from it, so it is kept out of the
 * strings that Spring may log.
 */
public record IdempotencyHeader(@Nullable String text) {
    /** The key, which may be almost any text, or null if there is none. See {@link IdempotencyKey#parse}. */
    public @Nullable IdempotencyKey key() {
        return IdempotencyKey.parse(text);
    }

    /**
     * The key of a request for seats, which must be a random UUID, or null if there is none. See
     * {@link IdempotencyKey#parseUuid}.
     */
    public @Nullable IdempotencyKey randomKey() {
        return IdempotencyKey.parseUuid(text);
    }

    @Override
    public String toString() {
        return "IdempotencyHeader[secret]";
    }
}
