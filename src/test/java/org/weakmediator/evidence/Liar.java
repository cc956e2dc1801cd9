package org.weakmediator.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/**
 * Seat 0 in a choice between an old and a new standard, each worth the share of seats on it. Enthusiasts always take
 * the new one. She and the rest are followers, who take the more popular. The mediator prefers the old standard, so it
 * splits the crowd while the enthusiasts are a minority, though every follower would rather see all on the new one.
 */
record Liar(String mechanism, double epsilon) {
    static final int SEATS = 10_000;
    static final double CONFIDENCE = 0.95;

    private static final String FOLLOWER = "{}";
    private static final String ENTHUSIAST = "{'values': {'new': 2}}";
    private static final int NEW = 0;

    /** In a game of two actions, every report acts like one of these, or lies between the second and the third. */
    private static final Map<String, Optional<String>> REPORTS = new TreeMap<>(Map.of(
            "tell the truth", Optional.of(FOLLOWER),
            "pose as an enthusiast", Optional.of(ENTHUSIAST),
            "pose as a sceptic", Optional.of("{'values': {'new': -2}}"),
            "opt out", Optional.empty()));

    private static final Map<String, IntUnaryOperator> REACTIONS = new TreeMap<>(Map.of(
            "obey",
            action -> Math.max(0, action),
            "disobey",
            action -> action == NEW ? 1 : 0,
            "take new",
            action -> 0,
            "take old",
            action -> 1));

    /** Her best deviation, with an interval that holds for all deviations at once. */
    record Gain(String deviation, double mean, double low, double high) {}

    private record Outcome(int suggestion, int othersOnNew) {}

    Plan plan() {
        return trial(Optional.of(FOLLOWER), 1).plan();
    }

    /**
     * The most enthusiasts at which the mediator mostly still splits the crowd. One more follower who turns tips it.
     */
    int tippingPoint(int runs) {
        int splits = 1;
        int unites = SEATS - 2;
        while (unites - splits > 1) {
            int middle = (splits + unites) / 2;
            long united = outcomes(Optional.of(FOLLOWER), middle, runs, -runs).stream()
                    .filter(outcome -> outcome.othersOnNew > 0.9 * SEATS)
                    .count();
            if (2 * united > runs) {
                unites = middle;
            } else {
                splits = middle;
            }
        }
        return splits;
    }

    /** Each deviation is paired with honesty under the same seeds, which narrows the interval. */
    Gain bestGain(int enthusiasts, int runs) {
        Referee referee = new Referee(trial(Optional.empty(), enthusiasts).session());
        JsonNode truth = Trial.json(FOLLOWER);
        ToDoubleBiFunction<Outcome, IntUnaryOperator> payoff = (outcome, reaction) -> referee.payoff(
                truth, reaction.applyAsInt(outcome.suggestion), new double[] {(double) outcome.othersOnNew / SEATS});
        List<Outcome> honest = outcomes(Optional.of(FOLLOWER), enthusiasts, runs, 0);
        List<Gain> gains = new ArrayList<>();
        REPORTS.forEach((said, report) -> {
            List<Outcome> outcomes =
                    report.equals(Optional.of(FOLLOWER)) ? honest : outcomes(report, enthusiasts, runs, 0);
            REACTIONS.forEach((did, reaction) -> gains.add(interval(
                    said + " and " + did,
                    IntStream.range(0, runs)
                            .mapToDouble(run -> payoff.applyAsDouble(outcomes.get(run), reaction)
                                    - payoff.applyAsDouble(honest.get(run), REACTIONS.get("obey")))
                            .toArray(),
                    REPORTS.size() * REACTIONS.size())));
        });
        return best(gains);
    }

    static Gain best(List<Gain> gains) {
        Gain best = gains.stream().max(Comparator.comparingDouble(Gain::mean)).orElseThrow();
        return new Gain(
                best.deviation,
                best.mean,
                gains.stream().mapToDouble(Gain::low).max().orElseThrow(),
                gains.stream().mapToDouble(Gain::high).max().orElseThrow());
    }

    /** @param deviations how many intervals must hold at once */
    static Gain interval(String deviation, double[] differences, int deviations) {
        double z = NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - CONFIDENCE) / 2 / deviations);
        double mean = Arrays.stream(differences).average().orElseThrow();
        double error = z
                * Math.sqrt(Arrays.stream(differences)
                        .map(x -> (x - mean) * (x - mean))
                        .sum())
                / differences.length;
        return new Gain(deviation, mean, mean - error, mean + error);
    }

    private List<Outcome> outcomes(Optional<String> report, int enthusiasts, int runs, int firstSeed) {
        Trial trial = trial(report, enthusiasts);
        Mediator mediator = trial.mediator();
        Crowd crowd = trial.crowd();
        return IntStream.range(firstSeed, firstSeed + runs)
                .parallel()
                .mapToObj(seed -> mediator.run(crowd, Coins.seededAndNotPrivate(seed), Checkpoint.NEVER_STOP)
                        .actions())
                .map(actions -> new Outcome(actions[0], (int) Arrays.stream(actions, 1, SEATS)
                        .filter(action -> action == NEW)
                        .count()))
                .toList();
    }

    private Trial trial(Optional<String> report, int enthusiasts) {
        Trial trial = Trial.of("""
                {'seats': %d, 'privacy': {'epsilon': %s}, 'game': {'kind': 'aggregative', 'dimensions': ['share'],
                 'actions': [{'name': 'new', 'influence': {'share': 1}}, {'name': 'old'}],
                 'effects': {'new': {'share': 1}, 'old': {'share': {'kind': 'linear', 'intercept': 1, 'slope': -1}}}}}""", SEATS, epsilon).using(mechanism);
        report.ifPresentOrElse(type -> trial.add(1, type), () -> trial.optOut(1));
        trial.add(enthusiasts, ENTHUSIAST).add(SEATS - 1 - enthusiasts, FOLLOWER);
        // SummNash takes no objective, and finds the lowest equilibrium by itself.
        return mechanism.endsWith("presl") ? trial.with("objective", "{'loss': {'new': 1}}") : trial;
    }
}
