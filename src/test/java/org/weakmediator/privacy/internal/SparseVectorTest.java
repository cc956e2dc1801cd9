package org.weakmediator.privacy.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.Stage;
import org.weakmediator.trial.Fit;

class SparseVectorTest {
    private static final Stage STAGE = new Stage("search", 1, 0, null);
    private static final long SENSITIVITY = 10;
    private static final long SCALE = SparseVector.queryScale(STAGE, SENSITIVITY);

    private final Coins coins = Coins.seededAndNotPrivate(2);

    @Test
    void queryNoiseIsTwiceWhatThePaperPrints() {
        assertThat(SCALE).isBetween(4 * SENSITIVITY, 4 * SENSITIVITY + 2);
    }

    @Test
    void theMarginIsPassedAsOftenAsItSays() {
        long sensitivity = 1 << 20;
        double margin = SparseVector.margin(SparseVector.queryScale(STAGE, sensitivity), 0.05);
        Map<Boolean, Integer> counts =
                Fit.count(100_000, () -> new SparseVector(STAGE, sensitivity, 0, coins).drawCutoff() > margin);
        assertThat(Fit.against(counts, Map.of(true, 0.05, false, 0.95))).isGreaterThan(Fit.FALSE_ALARM);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0.5, 2.5, 4.2})
    void aSweepFindsWhatDrawingEachCutoffFinds(double scales) {
        long floor = (long) (scales * SCALE);
        Map<String, Integer> swept = Fit.count(20_000, () -> {
            List<long[]> survivors = new ArrayList<>();
            fresh().sweep(40, floor, (index, cutoff) -> survivors.add(new long[] {index, cutoff}));
            return describe(survivors, floor);
        });
        Map<String, Integer> drawn = Fit.count(20_000, () -> {
            SparseVector sparse = fresh();
            return describe(
                    LongStream.range(0, 40)
                            .mapToObj(i -> new long[] {i, sparse.drawCutoff()})
                            .filter(query -> query[1] >= floor)
                            .toList(),
                    floor);
        });
        assertThat(Fit.between(swept, drawn)).isGreaterThan(Fit.FALSE_ALARM);
    }

    @Test
    void aSweepOfTenBillionQueriesHasTheExpectedSurvivors() {
        SparseVector sparse = fresh();
        long threshold = (long) sparse.floorFor(1, 1) - SCALE;
        double queries = 1e10;
        long floor = threshold + 22 * SCALE + 7;
        long[] survivors = new long[1];
        for (int repeat = 0; repeat < 200; repeat++) {
            sparse.sweep((long) queries, floor, (index, cutoff) -> survivors[0]++);
        }
        double expected =
                200 * queries * Math.exp(-(double) (floor - threshold) / SCALE) / (1 + Math.exp(-1.0 / SCALE));
        assertThat((double) survivors[0]).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
    }

    private SparseVector fresh() {
        return new SparseVector(STAGE, SENSITIVITY, 0, coins);
    }

    private static String describe(List<long[]> survivors, long floor) {
        return survivors.isEmpty()
                ? "none"
                : survivors.size() / 4 + " from " + survivors.get(0)[0] / 4 + " at "
                        + (survivors.get(0)[1] - floor) / SCALE;
    }
}
