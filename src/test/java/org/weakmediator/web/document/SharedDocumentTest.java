package org.weakmediator.web.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.session.limits.LeasePool;

class SharedDocumentTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5000, 70_001, 1_000_003})
    void anyHeadAndTailMakeOneGzipMemberAndTheLastHolderFreesTheMemory(int length) throws IOException {
        Random random = new Random(length);
        byte[] head = new byte[random.nextInt(400)];
        byte[] tail = new byte[length];
        random.nextBytes(head);
        random.nextBytes(tail);
        // The two longest do not fit, and go to files.
        LeasePool memory = new LeasePool(1 << 18, "tests");
        SharedDocument document = SharedDocument.of(memory, out -> out.write(tail));
        assertThat(document.retain()).isTrue();
        document.release();

        GzipFrame frame = GzipFrame.around(head, document.checksum(), length);
        byte[] deflated = new byte[document.deflated().length()];
        document.deflated().read(0, deflated);
        assertThat(new GZIPInputStream(new ByteArrayInputStream(joined(frame.before(), deflated, frame.after())))
                        .readAllBytes())
                .isEqualTo(joined(head, tail));

        document.release();
        assertThat(document.retain()).isFalse();
        assertThat(memory.lease("all").tryResize(memory.total())).isTrue();
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Stream.of(parts).forEach(whole::writeBytes);
        return whole.toByteArray();
    }
}
