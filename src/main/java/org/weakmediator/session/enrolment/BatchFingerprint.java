package org.weakmediator.session.enrolment;

import java.io.InputStream;
import java.nio.ByteBuffer;
import javax.crypto.Mac;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.session.access.IdempotencyKey;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.limits.WatchedStream;

/**
 * Tells a retry of a batch from another batch. It is taken over the packed lines, so the order of keys or columns makes
 * no difference. A new packed format must therefore go on recognising the fingerprints of the old.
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

    /** Leaves the buffers' positions as they are. */
    void add(ByteBuffer packedReports, ByteBuffer packedRefs) {
        reports.update(packedReports.duplicate());
        refs.update(packedRefs.duplicate());
    }

    /** Call once, after the last line. */
    byte[] ofContent() {
        return reports.doFinal(refs.doFinal());
    }

    /** The same bytes, which count towards {@link #ofBytes} as they are read. */
    InputStream watch(InputStream in) {
        return new WatchedStream(in, bytes::update);
    }

    /** The fingerprint in its first format. */
    byte[] ofBytes() {
        return bytes.doFinal();
    }
}
