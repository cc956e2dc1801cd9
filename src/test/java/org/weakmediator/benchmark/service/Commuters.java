package org.weakmediator.benchmark.service;

import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;

/** Commuters who all differ, in a game of two resources and three actions. */
final class Commuters {
    private final SplittableRandom random = new SplittableRandom(1);

    static String session(int seats) {
        return """
                {"seats": %d, "objective": {"loss": {"train": 2, "metro": 3, "car": 30}}, "game": {"kind": "congestion",
                  "resources": [{"name": "road", "cost": %s}, {"name": "carriages", "cost": %s}],
                  "actions": [{"name": "train"}, {"name": "metro", "uses": {"carriages": 1}}, {"name": "car", "uses": {"road": 1}}]}}""".formatted(seats, 120.0 / seats, 80.0 / seats);
    }

    String report() {
        return "{" + type() + "}";
    }

    byte[] lines(int first, int count) {
        StringBuilder lines = new StringBuilder();
        for (int player = first; player < first + count; player++) {
            lines.append("{\"ref\":\"p")
                    .append(player)
                    .append("\",")
                    .append(type())
                    .append("}\n");
        }
        return lines.toString().getBytes(StandardCharsets.UTF_8);
    }

    private String type() {
        return "\"type\":{\"values\":{\"train\":" + value(90) + ",\"metro\":" + value(60) + ",\"car\":" + value(50)
                + "}}";
    }

    private double value(int meanMinutes) {
        return Math.round(-100 * (meanMinutes + 25 * random.nextGaussian())) / 100.0;
    }
}
