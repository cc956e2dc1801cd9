package org.weakmediator.benchmark;

import java.util.LinkedHashMap;
import java.util.Map;
import org.weakmediator.benchmark.service.ScaleBenchmark;
import org.weakmediator.benchmark.service.ServiceBenchmark;

/** The entry point of the {@code benchmark} profile. docs/performance.md has the command. */
public final class Benchmarks {
    private Benchmarks() {}

    private interface Part {
        void run() throws Exception;
    }

    public static void main(String[] args) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("engine", EngineRatios::run);
        parts.put("roads", EngineRatios::runOnRoads);
        parts.put("service", () -> ServiceBenchmark.main(new String[0]));
        parts.put("scale", () -> ScaleBenchmark.main(new String[0]));
        parts.put("compare", Comparison::run);
        String wanted = args.length == 0 ? "all" : args[0];
        if (!wanted.equals("all") && !parts.containsKey(wanted)) {
            throw new IllegalArgumentException("Choose all, or one of " + parts.keySet() + ".");
        }
        for (Map.Entry<String, Part> part : parts.entrySet()) {
            if (wanted.equals("all") || wanted.equals(part.getKey())) {
                part.getValue().run();
            }
        }
    }
}
