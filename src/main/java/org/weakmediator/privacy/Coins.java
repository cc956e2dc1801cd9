package org.weakmediator.privacy;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * A run's source of random bits, from which all its noise and draws come. The bits are AES-256 in counter mode. Used by
 * one thread; {@link #fork} makes a stream for another.
 */
public final class Coins {
    private static final int KEY_BYTES = 32;
    private static final byte[] ZEROS = new byte[1024];
    private static final SecureRandom SYSTEM = new SecureRandom();

    private final Cipher cipher;
    private final ByteBuffer buffer = ByteBuffer.allocate(ZEROS.length);
    private final long[] words = new long[ZEROS.length / Long.BYTES];
    private int next = words.length;
    private long bits;
    private int bitsLeft;

    private Coins(byte[] key) {
        try {
            cipher = Cipher.getInstance("AES/CTR/NoPadding");
            // A key is never used twice, so the counter may start at zero.
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(new byte[16]));
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException("This Java runtime has no AES in counter mode.", missing);
        }
    }

    /** Coins with a fresh secret key from {@link SecureRandom}. A run is private only with these. */
    public static Coins secure() {
        byte[] key = new byte[KEY_BYTES];
        SYSTEM.nextBytes(key);
        return new Coins(key);
    }

    /** Repeatable coins, for tests and offline simulation only: whoever knows the seed can remove the noise. */
    public static Coins seededAndNotPrivate(long seed) {
        return new Coins(ByteBuffer.allocate(KEY_BYTES).putLong(seed).array());
    }

    /** A separate stream for another thread. Its key is drawn from this one, so seeded coins stay repeatable. */
    public Coins fork() {
        ByteBuffer key = ByteBuffer.allocate(KEY_BYTES);
        while (key.hasRemaining()) {
            key.putLong(nextLong());
        }
        return new Coins(key.array());
    }

    /** The next 64 random bits. */
    public long nextLong() {
        if (next == words.length) {
            refill();
        }
        return words[next++];
    }

    /** A fair coin toss. */
    public boolean flip() {
        if (bitsLeft == 0) {
            bits = nextLong();
            bitsLeft = Long.SIZE;
        }
        return ((bits >>> --bitsLeft) & 1) != 0;
    }

    /**
     * A whole number from 0 to bound − 1, each with exactly the same chance.
     *
     * @throws IllegalArgumentException if the bound is below 1
     */
    public long below(long bound) {
        if (bound < 1) {
            throw new IllegalArgumentException("The bound must be positive.");
        }
        if (bound == 1) {
            return 0;
        }
        int unusedBits = Long.numberOfLeadingZeros(bound - 1);
        while (true) {
            long candidate = nextLong() >>> unusedBits;
            if (candidate < bound) {
                return candidate;
            }
        }
    }

    /**
     * A uniform number from 0 to below 1, in steps of 2^-53. It is for draws such as a player's own suggestion, and
     * never for privacy noise, which is sampled exactly from integers.
     */
    public double fraction() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    private void refill() {
        try {
            cipher.update(ZEROS, 0, ZEROS.length, buffer.array());
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
        buffer.asLongBuffer().get(words);
        next = 0;
    }
}
