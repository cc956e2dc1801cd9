package org.weakmediator.web.request;

import org.jspecify.annotations.Nullable;
import org.weakmediator.session.access.IdempotencyKey;

/**
 * A request's {@code Idempotency-Key} header, if it has one. Tokens are derived from it, so it is kept out of the
 * strings that Spring may log.
 */
public record IdempotencyHeader(@Nullable String text) {
    /** As {@link IdempotencyKey#parse}: any text. */
    public @Nullable IdempotencyKey key() {
        return IdempotencyKey.parse(text);
    }

    /** As {@link IdempotencyKey#parseUuid}: for seats, where only a random UUID is safe. */
    public @Nullable IdempotencyKey randomKey() {
        return IdempotencyKey.parseUuid(text);
    }

    @Override
    public String toString() {
        return "IdempotencyHeader[secret]";
    }
}
