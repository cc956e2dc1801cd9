package org.weakmediator.mechanism.internal.presl.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.permit.Allowance;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;
import org.weakmediator.trial.Commuters;

class TypeBundlesTest {
    private static final double TOLERANCE = 0.1;

    /** Values in tenths put many players exactly on the edge of the tolerance, where rounding decides. */
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "2, 1.2e4", "2, 1e12", "3, 0", "4, 0"})
    void narrowingByBundlesEndsWhereAskingEveryPlayerDoes(int resources, double shift) {
        SplittableRandom random = new SplittableRandom(resources);
        Problem problem = new Commuters(4000, resources, Commuters.Variant.PLAIN_LOSS)
                .session()
                .request()
                .problem();
        Crowd.Builder crowd = Crowd.builder(problem.game());
        for (int seat = 0; seat < 4000; seat++) {
            int[] actions =
                    IntStream.rangeClosed(random.nextInt(4) / 3, resources).toArray();
            double own = shift * random.nextDouble();
            crowd.add(
                    PlayerType.of(
                            actions,
                            random.doubles(actions.length)
                                    .map(x -> own + (x < 0.5 ? Math.rint(20 * x) / 10 : 2 * x - 1))
                                    .toArray()),
                    1);
        }
        ColumnLayout layout = new ColumnLayout(problem);
        ShareTable table =
                new ShareTable(layout, new DistinctTypes(crowd.build(), Checkpoint.NEVER_STOP), Checkpoint.NEVER_STOP);
        CellResponses anywhere = CellResponses.anywhere(
                table, Allowance.of(TOLERANCE, 0.01, 1, 1.0 / 4000).rule(problem.game()), Checkpoint.NEVER_STOP);
        assertThat(anywhere.listed()).as("those outside bundles").isLessThan(anywhere.openTypes() / 2);
        Grid grid = new Grid(layout, 100, 100, 0);
        for (int trial = 0; trial < 20; trial++) {
            int[] point =
                    random.ints(resources, 0, 11).map(tenths -> 10 * tenths).toArray();
            double[] prices = random.doubles(layout.columns(), -1, 1).toArray();
            double exact = cheapest(anywhere.at(grid.aggregator(point), Checkpoint.NEVER_STOP), prices);
            CellResponses responses = anywhere;
            for (GridCell cell = grid.whole(); !cell.isPoint(); cell = halfWith(cell, point)) {
                CellResponses.Narrowed narrowed = responses.over(
                        grid.aggregator(cell.low()), grid.aggregator(cell.high()), Checkpoint.NEVER_STOP);
                assertThat(cheapest(narrowed, prices)).isLessThanOrEqualTo(exact);
                responses = narrowed.responses();
            }
            assertThat(cheapest(responses.at(grid.aggregator(point), Checkpoint.NEVER_STOP), prices))
                    .isEqualTo(exact);
        }
    }

    private static GridCell halfWith(GridCell cell, int[] point) {
        return cell.halves().stream()
                .filter(half -> IntStream.range(0, point.length)
                        .allMatch(axis -> half.low()[axis] <= point[axis] && point[axis] <= half.high()[axis]))
                .findFirst()
                .orElseThrow();
    }

    private static double cheapest(CellResponses.Narrowed narrowed, double[] prices) {
        long[] sums = new long[prices.length];
        narrowed.reach().forEach(groups -> groups.addCheapest(prices, sums));
        return IntStream.range(0, sums.length)
                .mapToDouble(column -> prices[column] * sums[column])
                .sum();
    }
}
