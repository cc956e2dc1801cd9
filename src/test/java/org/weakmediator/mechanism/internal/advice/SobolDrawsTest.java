package org.weakmediator.mechanism.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.trial.Fit;

class SobolDrawsTest {
    private static SobolDraws draws(SplittableRandom random) {
        return new SobolDraws(SobolDraws.Keys.draw(random::nextDouble), 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 233, 99_999_999})
    void overTheKeysASeatsNumbersAreUniformAndIndependent(int seat) {
        SplittableRandom random = new SplittableRandom(seat);
        Map<Integer, Integer> counts = Fit.count(20_000, () -> {
            SobolDraws draws = draws(random);
            int point = draws.point(seat);
            return 100 * draws.round(point, 5)
                    + 10 * (int) (5 * draws.place(point, 0))
                    + (int) (5 * draws.place(point, 1));
        });

        assertThat(counts).hasSize(125);
        assertThat(Fit.against(counts, counts.keySet().stream().collect(Collectors.toMap(cell -> cell, cell -> 1.0))))
                .isGreaterThan(Fit.FALSE_ALARM);
    }

    @Test
    void anAlignedRunOfSeatsPutsOnePointInEachCellOfTheSquare() {
        SobolDraws draws = draws(new SplittableRandom(1));
        for (int rounds = 1; rounds <= 1024; rounds *= 2) {
            int across = rounds;
            assertThat(IntStream.range(5 * 1024, 6 * 1024)
                            .map(draws::point)
                            .map(point ->
                                    1024 * draws.round(point, across) + (int) (draws.place(point, 0) * 1024 / across)))
                    .doesNotHaveDuplicates();
        }
    }

    /** The seats that choose are every p-th, or those that a multiple of an irrational number picks. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.25, 0.125, 1.0 / 3, 1.0 / 233, 1.0 / 1024, 0.6180339887498949, 0.41421356237309515})
    void noSeatOrderIsMuchWorseThanIndependentCoins(double stride) {
        SplittableRandom random = new SplittableRandom(2);
        int[] choosers = IntStream.range(0, 20_000)
                .filter(seat -> seat * stride % 1 < 0.5)
                .toArray();
        double squares = 0;
        for (int run = 0; run < 100; run++) {
            SobolDraws draws = draws(random);
            long first = Arrays.stream(choosers)
                    .map(draws::point)
                    .filter(point -> draws.place(point, 0) < (draws.round(point, 2) == 0 ? 0.3 : 0.7))
                    .count();
            squares += Math.pow(first - choosers.length / 2.0, 2) / 100;
        }

        assertThat(squares).as("the variance").isLessThan(1.2 * choosers.length / 4);
    }
}
