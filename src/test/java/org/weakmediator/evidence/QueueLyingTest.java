package org.weakmediator.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The full experiment: {@code ./mvnw test -Pslow -Dtest=QueueLyingTest -Druns=1000}. */
class QueueLyingTest {
    private static final int RUNS = Integer.getInteger("runs", 20);

    /** The most that the crowd can change the peak's cost. */
    private static final double STAKES = 10;

    @Test
    void lyingBarelyPaysAgainstTatonnement() {
        assertThat(print(
                                "no capacity",
                                new QueueLiar("tatonnement", null)
                                        .bestGains(RUNS)
                                        .get(0))
                        .high())
                .isLessThan(0.01 * STAKES);
    }

    @Test
    void underACapacityItBarelyPaysIfTollsArePaidAndPaysWellIfNot() {
        List<Liar.Gain> gains = new QueueLiar("tatonnement", 3000).bestGains(RUNS);

        assertThat(print("tolls paid", gains.get(0)).high()).isLessThan(0.02 * STAKES);
        assertThat(print("tolls not paid", gains.get(1)).low()).isGreaterThan(0.9 * STAKES);
    }

    @Test
    void anExactBookingIsWonByOverstatingToo() {
        assertThat(print(
                                "bestresponse",
                                new QueueLiar("bestresponse", 3000).bestGains(1).get(1))
                        .mean())
                .isGreaterThan(0.9 * STAKES);
    }

    private static Liar.Gain print(String label, Liar.Gain gain) {
        System.out.printf(
                Locale.ROOT,
                "lying: %-15s gain %.4f [%.4f, %.4f] if she were to %s%n",
                label,
                gain.mean(),
                gain.low(),
                gain.high(),
                gain.deviation());
        return gain;
    }
}
