package org.weakmediator.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Result;
import org.weakmediator.trial.Commuters;

@State(Scope.Benchmark)
public class PreslBenchmark {
    /** Seats, resources and variant. */
    @Param({
        "1000000 2 PLAIN_LOSS",
        "100000 2 PLAIN_LOSS",
        "100000 3 PLAIN_LOSS",
        "100000 4 PLAIN_LOSS",
        "100000 2 REPORTED_VALUES",
        "100000 2 CONTINUOUS_WEIGHTS"
    })
    public String game;

    private Mediator mediator;
    private Crowd crowd;

    @Setup
    public void generate() {
        String[] parts = game.split(" ");
        Commuters commuters = new Commuters(
                Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Commuters.Variant.valueOf(parts[2]));
        mediator = commuters.session().mediator();
        crowd = commuters.crowd(1);
    }

    @Benchmark
    public Result run() {
        return mediator.run(crowd);
    }
}
