package org.weakmediator.store;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.weakmediator.game.spi.NewerFormatException;
import org.weakmediator.privacy.Coins;

/**
 * Encrypts ("seals") and decrypts ("opens") column values under one of a session's keys, so that erasing that key
 * erases them all.
 *
 * <p>It does not guard against whoever can read or write the database, where the key lies too. A sealed value is a
 * version, a counter block, and AES-256-CTR.
 */
final class RowCipher {
    static final int KEY_BYTES = 32;

    private static final byte VERSION = 1;
    private static final int COUNTER_BYTES = 16;
    private static final int HEADER_BYTES = 1 + COUNTER_BYTES;
    /**
     * How much the cipher is given in one call. The JVM uses the processor's AES instructions only after many calls,
     * which short slices soon add up to.
     */
    private static final int SLICE_BYTES = 1024;

    private static final SecureRandom RANDOM = new SecureRandom();
    // Counter blocks are random: one that counted on would show the lengths of values that have been erased.
    private static final ThreadLocal<Coins> COUNTERS = ThreadLocal.withInitial(Coins::secure);
    private static final ThreadLocal<Cipher> CIPHER = ThreadLocal.withInitial(RowCipher::newCipher);

    private final SecretKeySpec key;

    /** Makes a cipher from a stored key, which is the last {@link #KEY_BYTES} of these bytes. */
    RowCipher(byte[] padded) {
        key = new SecretKeySpec(padded, padded.length - KEY_BYTES, KEY_BYTES, "AES");
    }

    static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    byte[] seal(byte[] plain) {
        byte[] sealed = new byte[HEADER_BYTES + plain.length];
        Coins counters = COUNTERS.get();
        ByteBuffer.wrap(sealed).put(VERSION).putLong(counters.nextLong()).putLong(counters.nextLong());
        crypt(sealed, plain, 0, sealed, HEADER_BYTES);
        return sealed;
    }

    byte[] open(byte[] sealed) {
        if (sealed[0] != VERSION) {
            throw new NewerFormatException();
        }
        byte[] plain = new byte[sealed.length - HEADER_BYTES];
        crypt(sealed, sealed, HEADER_BYTES, plain, 0);
        return plain;
    }

    /** Encrypts or decrypts, which in counter mode are the same. The counter block is read from {@code header}. */
    private void crypt(byte[] header, byte[] from, int fromOffset, byte[] to, int toOffset) {
        try {
            Cipher cipher = CIPHER.get();
            cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(header, 1, COUNTER_BYTES));
            int length = from.length - fromOffset;
            int done = 0;
            for (; length - done > SLICE_BYTES; done += SLICE_BYTES) {
                cipher.update(from, fromOffset + done, SLICE_BYTES, to, toOffset + done);
            }
            cipher.doFinal(from, fromOffset + done, length - done, to, toOffset + done);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static Cipher newCipher() {
        try {
            return Cipher.getInstance("AES/CTR/NoPadding");
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
