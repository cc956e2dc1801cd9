package org.weakmediator.benchmark;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Request;
import org.weakmediator.mechanism.Result;
import org.weakmediator.trial.NearTwins;
import org.weakmediator.trial.Trial;

/** Pairs of games that differ a little, and must not differ much in time. Each run includes its calibration. */
@State(Scope.Benchmark)
@Fork(jvmArgsAppend = {"-Xms512m", "-Xmx512m"})
public class CliffBenchmark {
    private static final int TRADERS = 10_000;

    @Param({"32 types", "33 types", "3000 types", "1 securities", "10 securities"})
    public String game;

    private Request request;
    private Crowd crowd;

    @Setup
    public void generate() {
        int count = Integer.parseInt(game.split(" ")[0]);
        Trial trial = game.endsWith("types") ? NearTwins.of(count) : market(count);
        request = trial.request();
        crowd = trial.crowd();
    }

    @Benchmark
    public Result run() {
        return request.mediator().run(crowd);
    }

    private static Trial market(int securities) {
        List<String> names =
                IntStream.range(0, securities).mapToObj(k -> "'s" + k + "'").toList();
        Trial trial = Trial.of(
                "{'seats': %d, 'mechanism': 'tatonnement', 'game': {'kind': 'market', 'securities': %s, 'liquidity': %d}}",
                TRADERS, names, TRADERS);
        SplittableRandom random = new SplittableRandom(1);
        for (int trader = 0; trader < TRADERS; trader++) {
            trial.add(
                    1,
                    "{'beliefs': {%s}}",
                    names.stream()
                            .map(name -> name + ": " + random.nextDouble())
                            .collect(Collectors.joining(", ")));
        }
        return trial;
    }
}
