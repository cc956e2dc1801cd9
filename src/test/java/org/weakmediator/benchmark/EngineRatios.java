package org.weakmediator.benchmark;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks and prints each ratio beside its target. */
final class EngineRatios {
    private static final String MILLION = "1000000 2 PLAIN_LOSS";
    private static final String PLAIN = "100000 2 PLAIN_LOSS";

    private EngineRatios() {}

    static void runOnRoads() throws RunnerException {
        Map<String, Double> millis = new HashMap<>();
        measure("Network", 5, millis, new HashMap<>());
        print("A run on a road network, over one Dijkstra sweep (ms)", millis, "routes", "sweep", 100);
    }

    /** Runs the benchmarks whose names begin so, in turns of so many seconds, and notes the figures of each. */
    private static void measure(String names, int seconds, Map<String, Double> millis, Map<String, Double> megabytes)
            throws RunnerException {
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include("benchmark\\.(" + names + ")Benchmark")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        // A heap that is still growing would time the operating system's page faults.
                        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                        .warmupIterations(2)
                        .warmupTime(TimeValue.seconds(seconds))
                        .measurementIterations(4)
                        .measurementTime(TimeValue.seconds(seconds))
                        .addProfiler(GCProfiler.class)
                        .build())
                .run()) {
            String game = result.getParams().getParam("game");
            String name = game == null ? result.getPrimaryResult().getLabel() : game;
            millis.put(name, result.getPrimaryResult().getScore());
            megabytes.put(
                    name, result.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e6);
        }
    }

    static void run() throws RunnerException {
        Map<String, Double> millis = new HashMap<>();
        Map<String, Double> megabytes = new HashMap<>();
        measure("Presl|BestResponse|Tatonnement|Cliff", 2, millis, megabytes);
        print("PRESL for a million, over one best-response pass (ms)", millis, MILLION, "pass", 150);
        print("Ten times the players, time (ms)", millis, MILLION, PLAIN, 12);
        print("Ten times the players, memory allocated (MB)", megabytes, MILLION, PLAIN, 12);
        print("3 resources over 2 (ms)", millis, "100000 3 PLAIN_LOSS", PLAIN, 10);
        print("4 resources over 2 (ms)", millis, "100000 4 PLAIN_LOSS", PLAIN, 100);
        print("reportedValues over a plain loss (ms)", millis, "100000 2 REPORTED_VALUES", PLAIN, 30);
        print("Continuous weights over a plain loss (ms)", millis, "100000 2 CONTINUOUS_WEIGHTS", PLAIN, 30);
        print("Tatonnement over 300 bare products (ms)", millis, "run", "products", 2);
        print("33 near twins over 32, in 512 MB (ms)", millis, "33 types", "32 types", 3);
        print("3,000 near twins over 32, in 512 MB (ms)", millis, "3000 types", "32 types", 3);
        print("A market of 10 securities over one (ms)", millis, "10 securities", "1 securities", 30);
    }

    private static void print(String work, Map<String, Double> figures, String measured, String yardstick, int target) {
        double ratio = figures.get(measured) / figures.get(yardstick);
        System.out.printf(
                Locale.ROOT,
                "%-56s %8.1f / %6.1f = %6.2f, target at most %3d: %s%n",
                work,
                figures.get(measured),
                figures.get(yardstick),
                ratio,
                target,
                ratio <= target ? "met" : "MISSED");
    }
}
