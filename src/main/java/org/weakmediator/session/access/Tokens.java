package org.weakmediator.session.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Makes random ids and secrets (tokens, invitation codes and keys), and hashes secrets for storage. A secret has 256
 * random bits, so a fast hash is enough.
 */
public final class Tokens {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");

    private Tokens() {}

    public static String newId() {
        return HexFormat.of().formatHex(randomBytes(16));
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    public static String newSecret() {
        return secretFrom(randomBytes(32));
    }

    /**
     * Writes bytes as the text of a secret. The prefix keeps it from looking like a command-line option or a
     * spreadsheet formula.
     */
    static String secretFrom(byte[] bytes) {
        return "wm_" + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    public static byte[] hash(String secret) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
