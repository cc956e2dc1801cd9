package org.weakmediator.privacy.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;

class LedgerTest {
    private static final PrivacyBudget TOTAL = new PrivacyBudget(1, 1e-6);
    private static final Stage HALF = Stage.pure("half", TOTAL, 0.5);
    private static final Stage REST = Stage.concentrated("rest", TOTAL, 0.5);

    private final Coins coins = Coins.seededAndNotPrivate(3);
    private final Ledger ledger = new Ledger(TOTAL, List.of(HALF, REST), coins);

    @Test
    void refusesStagesThatExceedTheTotal() {
        assertThatThrownBy(() -> new Ledger(TOTAL, List.of(HALF, Stage.pure("more", TOTAL, 0.51)), coins))
                .hasMessageContaining("more than the budget");
        assertThatThrownBy(() -> new Ledger(TOTAL, List.of(REST, REST), coins))
                .hasMessageContaining("more than the budget");
    }

    @Test
    void spendsEachStageOnce() {
        ledger.sparseVector(HALF, 1, 0);
        assertThatThrownBy(() -> ledger.laplace(HALF, 1)).hasMessageContaining("already spent");
    }

    @Test
    void stopsAfterTheRoundsThatWerePaidFor() {
        ExponentialMechanism selector = ledger.exponential(REST, 1, 1);
        selector.select(new long[2]);
        assertThatThrownBy(() -> selector.select(new long[2])).hasMessageContaining("no more rounds");
        NoisySums sums = ledger.laplace(HALF, 1);
        sums.release(new long[2]);
        assertThatThrownBy(() -> sums.release(new long[2])).hasMessageContaining("no more releases");
    }
}
