package org.weakmediator.game.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortBoundTest {

    @Test
    void aBoundIsRoundedUpToFourDigitsAndFitsItsBytes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            double bound = i < 100 ? Math.pow(10, i - 20) : Math.pow(10, random.nextDouble(-90, 290));

            assertThat(ShortBound.shown(bound, Double.POSITIVE_INFINITY)).isBetween(bound, 1.00101 * bound);
            assertThat(ShortBound.encode(bound)).isLessThan(1 << (Byte.SIZE * ShortBound.BYTES));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 9, 0",
        "0.3, 9, 0.3",
        "0.123401, 9, 0.1235",
        "999.91, 1e9, 1000",
        "1e-200, 9, 1e-97",
        "0.123401, 0.12345, 0.12345"
    })
    void itIsShownAsAShortDecimalAndNeverAboveTheCertificate(double bound, double certificate, double shown) {
        assertThat(ShortBound.shown(bound, certificate)).isCloseTo(shown, within(shown < 1e-22 ? 1e-110 : 0.0));
    }
}
