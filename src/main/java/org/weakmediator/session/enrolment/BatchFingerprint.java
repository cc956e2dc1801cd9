package org.weakmediator.session.enrolment;

import java.io.InputStream;
import java.nio.ByteBuffer;
import javax.crypto.Mac;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.session.access.IdempotencyKey;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.limits.WatchedStream;

/**
 * Computes the keyed digests that tell a retry of a batch from another batch with the same idempotency key.
 *
 * <p>The stored one is taken over the packed lines, so the order of keys or columns makes no difference. A new packed
 * format must therefore go on recognising the fingerprints of the old.
 */
final class BatchFingerprint {
    private final Mac reports;
    private final Mac refs;
    private final Mac bytes;

    BatchFingerprint(SessionAccess access, IdempotencyKey key, BatchFormat format) {
        reports = key.mac("reports " + access.id() + " " + format + "\n");
        refs = key.mac("refs " + access.id() + "\n");
        bytes = EnrolmentService.firstFormat(access, key, "batch " + format);
    }

    /** Adds one packed line, and leaves the buffers' positions as they are. */
    void add(ByteBuffer packedReports, ByteBuffer packedRefs) {
        reports.update(packedReports.duplicate());
        refs.update(packedRefs.duplicate());
    }

    /** The fingerprint of the packed lines. Call it once, after the last line. */
    byte[] ofContent() {
        return reports.doFinal(refs.doFinal());
    }

    /** Wraps the file's stream, so that its bytes count towards {@link #ofBytes} as they are read. */
    InputStream watch(InputStream in) {
        return new WatchedStream(in, bytes::update);
    }

    /** The fingerprint of the file's raw bytes, which is the format that release 0.1.0 stored. */
    byte[] ofBytes() {
        return bytes.doFinal();
    }
}
