package org.weakmediator.session.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.TestServer;

class LeasePoolTest {
    @Test
    void noOwnerTakesItAllFromTheOthers() {
        LeasePool places = new LeasePool(16, "tests");
        List<Long> granted = Stream.of("a", "b", "c")
                .map(owner -> Stream.generate(() -> places.lease(owner))
                        .limit(100)
                        .filter(lease -> lease.tryResize(1))
                        .count())
                .toList();
        assertThat(granted).containsExactly(8L, 4L, 2L);
    }

    @Test
    void oneLeaseMayHaveItAllAndTheNextWaitsForIt() {
        LeasePool bytes = new LeasePool(100, "tests");
        LeasePool.Lease all = bytes.take("a", 1000);
        CompletableFuture<LeasePool.Lease> next = Concurrently.start(() -> bytes.take("b", 60));
        assertThat(bytes.lease("c").tryResize(1)).isFalse();

        all.close();
        next.join();
        assertThat(bytes.lease("c").tryResize(41)).isFalse();
        assertThat(bytes.lease("c").tryResize(40)).isTrue();
    }

    @Test
    void largeRunsLeaveRoomForSmallOnes() {
        SolverMemory memory = new SolverMemory(1000);
        assertThat(memory.tryReserve(5000)).isNotNull();
        assertThat(memory.tryReserve(51)).isNull();
        assertThat(memory.tryReserve(50)).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 512, 2048, 16_384})
    void theSharesAndTheSolverFitInTheHeap(long megabytes) {
        Limits defaults = TestServer.shared().bean(Limits.class);
        HeapBudget budget = new HeapBudget(megabytes << 20, defaults, false);

        assertThat(Stream.of(HeapBudget.Share.values()).mapToLong(budget::bytes).sum()
                        + budget.solver().total())
                .isLessThanOrEqualTo((megabytes - 32) << 20);
        assertThat(budget.waitingRequests()).isBetween(100, budget.connections() * 3 / 4);
        assertThat(new HeapBudget(megabytes << 20, defaults, true).connections())
                .isLessThanOrEqualTo(budget.connections());
        assertThat(budget.uploads()).isGreaterThan(5);
    }
}
