package org.weakmediator.benchmark;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.weakmediator.game.Crowd;
import org.weakmediator.trial.Commuters;

/** The yardstick for PRESL: one thread finds each of a million players' best action, from one flat array of values. */
@State(Scope.Benchmark)
public class BestResponseBenchmark {
    private static final int PLAYERS = 1_000_000;

    private double[] values;
    private double[] costs;

    @Setup
    public void generate() {
        Crowd crowd = new Commuters(PLAYERS, 2, Commuters.Variant.PLAIN_LOSS).crowd(1);
        costs = new double[] {0.35, 0.35, 0};
        values = IntStream.range(0, PLAYERS * costs.length)
                .mapToDouble(i -> crowd.playing(i / costs.length).value(i % costs.length))
                .toArray();
    }

    @Benchmark
    public int[] pass() {
        int[] loads = new int[costs.length];
        for (int start = 0; start < values.length; start += costs.length) {
            int best = 0;
            for (int action = 1; action < costs.length; action++) {
                best = values[start + action] - costs[action] > values[start + best] - costs[best] ? action : best;
            }
            loads[best]++;
        }
        return loads;
    }
}
