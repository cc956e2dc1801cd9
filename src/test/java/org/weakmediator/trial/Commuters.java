package org.weakmediator.trial;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;

/**
 * The standard generated game: some linear resources with L = 1, an action for each and one that uses none, and players
 * whose values all differ. Built without JSON types, so that a million of them take no time.
 */
public record Commuters(int seats, int resources, Variant variant) {
    public enum Variant {
        NO_OBJECTIVE,
        PLAIN_LOSS,
        REPORTED_VALUES,
        CONTINUOUS_WEIGHTS
    }

    public Trial session() {
        boolean weighted = variant == Variant.CONTINUOUS_WEIGHTS;
        Trial trial = Trial.of(
                "{'seats': %d, 'privacy': {'epsilon': 1, 'delta': %s}, 'game': {'kind': 'congestion', 'resources': [%s],"
                        + " 'actions': [%s, {'name': 'home'}], 'limits': {'value': [0, 1], 'weight': [%s, 1]}}}",
                seats,
                seats < 1_000_000 ? 1e-6 : 0.99 / seats,
                eachResource(k -> "{'name': 'r" + k + "', 'cost': " + 1.0 / seats + "}"),
                eachResource(k -> "{'name': 'a" + k + "', 'uses': {'r" + k + "': 1}}"),
                weighted ? 0.5 : 1);
        return switch (variant) {
            case NO_OBJECTIVE -> trial;
            case REPORTED_VALUES -> trial.with("objective", "{'reportedValues': true}");
            default -> trial.with("objective", "{'loss': {%s}}", eachResource(k -> "'a" + k + "': " + 1.0 / (k + 1)));
        };
    }

    /** Each value for a resource is uniform on [0, 1], and staying home on [0, 0.5]. */
    public Crowd crowd(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] actions = IntStream.rangeClosed(0, resources).toArray();
        double[] values = new double[actions.length];
        Crowd.Builder crowd = Crowd.builder(session().request().game());
        for (int seat = 0; seat < seats; seat++) {
            Arrays.setAll(values, action -> random.nextDouble(action < resources ? 1 : 0.5));
            double[] traits =
                    variant == Variant.CONTINUOUS_WEIGHTS ? new double[] {random.nextDouble(0.5, 1), 1} : new double[0];
            crowd.add(PlayerType.of(actions, values, traits), 1);
        }
        return crowd.build();
    }

    private String eachResource(IntFunction<String> text) {
        return IntStream.range(0, resources).mapToObj(text).collect(Collectors.joining(", "));
    }
}
