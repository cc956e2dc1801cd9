package org.weakmediator.session.access;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.session.Credential;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import tools.jackson.databind.JsonNode;

/**
 * A client's {@code Idempotency-Key}. The secrets of a request and the fingerprint of its body are derived from the
 * key, so a retry finds what the first try stored. The key is never stored: a plain hash of a body would let anyone
 * test guesses at a report.
 */
public final class IdempotencyKey {
    private static final String HMAC = "HmacSHA256";
    private static final Pattern UUID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    /**
     * Matches UUIDs of one repeated digit, such as the nil and max UUIDs. They are refused, since clients that forget
     * to draw a key would share seats.
     */
    private static final Pattern PLACEHOLDER = Pattern.compile("(.)(\\1|-)*");

    private final SecretKeySpec key;

    private IdempotencyKey(byte[] bytes) {
        key = new SecretKeySpec(bytes, HMAC);
    }

    /**
     * Parses the header of a request for seats, or returns null if there is no header. It must be a random UUID,
     * because the key is then all that guards the seats' token.
     */
    public static @Nullable IdempotencyKey parseUuid(@Nullable String header) {
        if (header != null
                && !UUID.matcher(unquoted(header).toLowerCase(Locale.ROOT)).matches()) {
            throw notRandom();
        }
        return parse(header);
    }

    /**
     * Parses the header for a key that will be {@link #boundTo} a secret, or returns null if it is missing or empty.
     * Any text but a placeholder UUID will do, since the routes that use this once ignored the header, and their
     * clients may send anything.
     */
    public static @Nullable IdempotencyKey parse(@Nullable String header) {
        String text = header == null ? "" : unquoted(header);
        String lower = text.toLowerCase(Locale.ROOT);
        boolean uuid = UUID.matcher(lower).matches();
        if (uuid && PLACEHOLDER.matcher(lower).matches()) {
            throw notRandom();
        }
        return text.isEmpty() ? null : new IdempotencyKey((uuid ? lower : text).getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Derives a key from this one and a secret. Without the secret, nobody can test guesses at the client's key against
     * what is derived from the new one, such as a public id.
     */
    public IdempotencyKey boundTo(byte[] secret) {
        return new IdempotencyKey(mac("bound\n").doFinal(secret));
    }

    /** Derives a token or an invitation code. The same key and purpose always give the same one. */
    public String secret(String purpose) {
        return Tokens.secretFrom(mac(purpose).doFinal());
    }

    /**
     * A keyed digest of a JSON body, by which a retry is recognised. The order of its keys, the spelling of its numbers
     * and its null members make no difference.
     */
    public byte[] fingerprint(String purpose, JsonNode body) {
        Mac mac = mac("content " + purpose + "\n");
        feed(mac, body);
        return mac.doFinal();
    }

    /** A new HMAC under this key, which has already been fed the label. */
    public Mac mac(String label) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            mac.update(label.getBytes(StandardCharsets.UTF_8));
            return mac;
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Refuses a retry unless the stored credential has one of these fingerprints. */
    public static void requireSameBody(Credential stored, byte[]... fingerprints) {
        if (Arrays.stream(fingerprints).noneMatch(sent -> MessageDigest.isEqual(stored.fingerprint(), sent))) {
            throw new RefusalException(
                    ErrorCode.IDEMPOTENCY_KEY_REUSED,
                    "This Idempotency-Key was used with another body. Send that body again, or use a new key.");
        }
    }

    /** Strips the quotes that the header's draft standard puts round the key. */
    private static String unquoted(String header) {
        return header.replace("\"", "").strip();
    }

    private static InvalidInputException notRandom() {
        return InvalidInputException.invalid(
                "Idempotency-Key", "must be a freshly drawn random UUID, because secrets are derived from it");
    }

    private static void feed(Mac mac, JsonNode node) {
        if (node.isObject()) {
            mac.update((byte) '{');
            node.properties().stream()
                    .filter(member -> !member.getValue().isNull())
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(member -> {
                        feed(mac, member.getKey());
                        feed(mac, member.getValue());
                    });
            mac.update((byte) '}');
        } else if (node.isArray()) {
            mac.update((byte) '[');
            node.forEach(item -> feed(mac, item));
            mac.update((byte) ']');
        } else if (node.isNumber()) {
            // Adding 0 turns -0 into 0.
            mac.update(ByteBuffer.allocate(1 + Double.BYTES)
                    .put((byte) '#')
                    .putDouble(node.doubleValue() + 0.0)
                    .array());
        } else if (node.isString()) {
            feed(mac, node.stringValue());
        } else {
            mac.update(node.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void feed(Mac mac, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        mac.update(ByteBuffer.allocate(1 + Integer.BYTES)
                .put((byte) '"')
                .putInt(bytes.length)
                .array());
        mac.update(bytes);
    }
}
