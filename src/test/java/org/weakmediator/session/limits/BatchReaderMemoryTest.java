package org.weakmediator.session.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class BatchReaderMemoryTest {
    private final LeasePool memory = new LeasePool(32 << 20, "tests");
    private final AtomicLong now = new AtomicLong();
    private final BatchReaderMemory upload = new BatchReaderMemory(memory, "slow", 300, now::get);

    @Test
    void shortLinesHoldNothingAndMayTakeAnyTime() {
        upload.lineHas(900_000);
        upload.lineHas(100);
        now.addAndGet(Duration.ofHours(1).toNanos());
        upload.lineHas(200);

        assertThat(memory.lease("other").tryResize(memory.total())).isTrue();
    }

    @Test
    void aLongLineLeavesSomeForOthersAndMustArriveInAMinute() {
        upload.lineHas(900_000);
        assertThat(memory.lease("other").tryResize(8 << 20)).isTrue();
        assertThat(memory.lease("third").tryResize(1)).isFalse();

        now.addAndGet(Duration.ofSeconds(61).toNanos());
        assertThatThrownBy(() -> upload.lineHas(900_001)).hasMessageContaining("over a minute");
    }
}
