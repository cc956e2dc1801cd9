package org.weakmediator.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.store.database.Database;
import org.weakmediator.store.database.Transaction;

/**
 * Creates, caches and destroys each session's two encryption keys. Never look one up inside a transaction: that may
 * need a second connection.
 */
final class SessionKeys {
    /**
     * The padding before a stored key, which puts the key on an overflow page. SQLite moves short rows between pages
     * and may leave stale copies behind. The end of a row longer than a page lies on an overflow page, which stays
     * where it is and is zeroed when the row is deleted.
     */
    private static final int PADDING_BYTES = 4096;

    private final Database database;
    private final Cache<Name, RowCipher> cache = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    /** What a key encrypts. The constants' names are stored in the database. */
    enum Purpose {
        /** For reports. Destroyed when the session finishes. */
        REPORTS,
        /** For labels and suggestions. Destroyed with the session. */
        RESULTS
    }

    private record Name(String id, Purpose purpose) {}

    SessionKeys(Database database) {
        this.database = database;
    }

    void create(Transaction transaction, String id) {
        for (Purpose purpose : Purpose.values()) {
            byte[] padded = new byte[PADDING_BYTES + RowCipher.KEY_BYTES];
            ByteBuffer.wrap(padded).put(PADDING_BYTES, RowCipher.randomBytes(RowCipher.KEY_BYTES));
            transaction
                    .sql(
                            "INSERT INTO session_keys (session_id, purpose, padded_key) VALUES (?, ?, ?)",
                            id,
                            purpose.name(),
                            padded)
                    .update();
        }
    }

    void destroy(Transaction transaction, String id, Purpose purpose) {
        transaction
                .sql("DELETE FROM session_keys WHERE session_id = ? AND purpose = ?", id, purpose.name())
                .update();
        cache.invalidate(new Name(id, purpose));
    }

    @Nullable
    RowCipher find(String id, Purpose purpose) {
        Name name = new Name(id, purpose);
        RowCipher cipher = cache.getIfPresent(name);
        if (cipher == null) {
            cipher = database.first(
                    (row, index) -> new RowCipher(row.getBytes(1)),
                    "SELECT padded_key FROM session_keys WHERE session_id = ? AND purpose = ?",
                    id,
                    purpose.name());
            if (cipher != null) {
                cache.put(name, cipher);
            }
        }
        return cipher;
    }

    RowCipher require(String id, Purpose purpose) {
        RowCipher cipher = find(id, purpose);
        if (cipher == null) {
            throw purpose == Purpose.REPORTS ? RefusalException.sessionClosed() : RefusalException.noSuchSession();
        }
        return cipher;
    }
}
