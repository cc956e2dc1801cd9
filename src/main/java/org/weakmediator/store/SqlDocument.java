package org.weakmediator.store;

import java.util.Locale;
import org.weakmediator.session.StoredDocument;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.store.database.Database;
import org.weakmediator.store.database.Transaction;

/** A {@link StoredDocument} that reads its slices from a row of the table {@code documents}. */
record SqlDocument(Database database, String id, Part part, int length) implements StoredDocument {
    /**
     * The most that one query reads. PostgreSQL sends bytes as hex, so a slice takes three times this while it is read.
     */
    private static final int SLICE_BYTES = 1 << 20;

    private static final String ROW = " FROM documents WHERE session_id = ? AND kind = ?";

    static SqlDocument find(Database database, String id, Part part) {
        Integer length = database.first((row, index) -> row.getInt(1), "SELECT LENGTH(content)" + ROW, id, label(part));
        if (length == null) {
            throw RefusalException.noSuchSession();
        }
        return new SqlDocument(database, id, part, length);
    }

    static void insert(Transaction transaction, String id, Part part, byte[] content) {
        transaction
                .sql("INSERT INTO documents (session_id, kind, content) VALUES (?, ?, ?)", id, label(part), content)
                .update();
    }

    @Override
    public byte[] slice(int offset) {
        return SharedQueries.requireBytes(
                database, "SELECT SUBSTR(content, ?, ?)" + ROW, offset + 1, SLICE_BYTES, id, label(part));
    }

    private static String label(Part part) {
        return part.name().toLowerCase(Locale.ROOT);
    }
}
