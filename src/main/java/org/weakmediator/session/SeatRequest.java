package org.weakmediator.session;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.InvalidInputException;

/**
 * The identity of one request for seats. With an idempotency key, its token and its body's fingerprint are both keyed
 * by that secret, which is never stored: a plain hash of a body would let anyone test guesses at the report.
 */
final class SeatRequest {
    private static final String HMAC = "HmacSHA256";
    private static final Pattern UUID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private final String token;
    private final @Nullable Mac body;
    private byte @Nullable [] fingerprint;

    /** @param kind tells apart requests whose bodies have the same bytes but another meaning */
    SeatRequest(String sessionId, @Nullable String idempotencyKey, String kind) {
        if (idempotencyKey == null) {
            token = Tokens.newSecret();
            body = null;
            return;
        }
        // The header's draft standard puts the key in quotes.
        String key = idempotencyKey.replace("\"", "").strip().toLowerCase(Locale.ROOT);
        if (!UUID.matcher(key).matches()) {
            throw InvalidInputException.invalid(
                    "Idempotency-Key", "must be a random UUID, because the token is derived from it");
        }
        token = Tokens.secretFrom(keyed(key, "token " + sessionId).doFinal());
        body = keyed(key, "body " + sessionId + " " + kind + "\n");
    }

    String token() {
        return token;
    }

    boolean isRepeatable() {
        return body != null;
    }

    /** The same bytes, added to the fingerprint as they are read. */
    InputStream watch(InputStream in) {
        Mac mac = body;
        return mac == null ? in : new WatchedStream(in, mac::update);
    }

    void add(byte[] bytes) {
        if (body != null) {
            body.update(bytes);
        }
    }

    /** Reads what is left of a stream from {@link #watch}. */
    void drain(InputStream watched) {
        try {
            watched.transferTo(OutputStream.nullOutputStream());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Call once the whole body has been seen. */
    Credential credential(Role role, int seats, @Nullable String batchId) {
        return new Credential(Tokens.hash(token), role, 0, seats, batchId, fingerprint());
    }

    /** The seats that a stored credential holds, provided that it was made for this very body. */
    Seats answer(Credential stored) {
        if (!MessageDigest.isEqual(stored.fingerprint(), fingerprint())) {
            throw new Refusal(
                    ErrorCode.IDEMPOTENCY_KEY_REUSED,
                    "This Idempotency-Key was used with another body. Send that body again, or use a new key.");
        }
        return new Seats(token, stored.firstSeat(), stored.seats());
    }

    private byte @Nullable [] fingerprint() {
        if (fingerprint == null && body != null) {
            fingerprint = body.doFinal();
        }
        return fingerprint;
    }

    private static Mac keyed(String key, String label) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key.getBytes(StandardCharsets.UTF_8), HMAC));
            mac.update(label.getBytes(StandardCharsets.UTF_8));
            return mac;
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
