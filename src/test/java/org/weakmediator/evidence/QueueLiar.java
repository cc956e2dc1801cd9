package org.weakmediator.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.Trial;

/**
 * Seat 0 among 10,000 who each value the peak hour at from 0 to 20, where each player adds 0.001 to its cost. With no
 * capacity, two thirds take it. With one of 3,000, only those who value it at over 14 do.
 *
 * @param capacity null for none
 */
record QueueLiar(String mechanism, Integer capacity) {
    private static final int SEATS = 10_000;
    private static final int PEAK = 0;

    /**
     * What she may truly value the peak at. Two lie just above where she would be undecided, with a capacity and
     * without.
     */
    private static final List<Double> VALUES = List.of(0.0, 3.0, 6.7, 10.0, 13.5, 14.3, 20.0);

    private static final String ONLY_PEAK = "{'allowed': ['peak']}";
    private static final String OPT_OUT = "opt out";

    /** She may go when she likes only where she pays for it, or nothing is rationed. */
    private static final Map<String, IntUnaryOperator> FREE =
            new TreeMap<>(Map.of("obey", action -> action, "take the peak", action -> PEAK, "stay off", action -> 1));

    private static final Map<String, IntUnaryOperator> BOOKED = Map.of("obey", action -> action);

    private record Outcome(int suggestion, long othersAtPeak, double toll) {}

    /**
     * Her best deviation over all true values: first with the tolls paid, and then with the advice as an unpaid
     * booking.
     */
    List<Liar.Gain> bestGains(int runs) {
        Map<String, List<Outcome>> byReport = new LinkedHashMap<>();
        Stream.concat(VALUES.stream().map(QueueLiar::report), Stream.of(ONLY_PEAK, OPT_OUT))
                .forEach(report -> byReport.put(report, outcomes(report, runs)));
        return List.of(best(byReport, FREE, 1), best(byReport, BOOKED, 0));
    }

    private Liar.Gain best(
            Map<String, List<Outcome>> byReport, Map<String, IntUnaryOperator> reactions, double shareOfToll) {
        List<Liar.Gain> gains = new ArrayList<>();
        int deviations = VALUES.size() * byReport.size() * reactions.size();
        for (double value : VALUES) {
            ToDoubleBiFunction<Outcome, IntUnaryOperator> payoff =
                    (outcome, reaction) -> reaction.applyAsInt(outcome.suggestion) == PEAK
                            ? value - 0.001 * (outcome.othersAtPeak + 1) - shareOfToll * outcome.toll
                            : 0;
            List<Outcome> honest = byReport.get(report(value));
            byReport.forEach((said, outcomes) -> reactions.forEach((did, reaction) -> gains.add(Liar.interval(
                    "value it at " + value + ", report " + said + " and " + did,
                    IntStream.range(0, outcomes.size())
                            .mapToDouble(run -> payoff.applyAsDouble(outcomes.get(run), reaction)
                                    - payoff.applyAsDouble(honest.get(run), action -> action))
                            .toArray(),
                    deviations))));
        }
        return Liar.best(gains);
    }

    private List<Outcome> outcomes(String report, int runs) {
        Trial trial = Trial.of("""
                {'seats': %d, 'game': {'kind': 'congestion', 'limits': {'value': [0, 20]},
                 'resources': [{'name': 'peak', 'cost': 0.001, 'capacity': %s}],
                 'actions': [{'name': 'peak', 'uses': {'peak': 1}}, {'name': 'off'}]}}""", SEATS, capacity).using(mechanism);
        trial.lines().add(new Trial.Line(report.equals(OPT_OUT) ? null : Trial.json(report), 1));
        IntStream.range(0, 101).forEach(step -> trial.add(99, report(step / 5.0)));
        Mediator mediator = trial.mediator();
        Crowd crowd = trial.crowd();
        return IntStream.range(0, runs)
                .parallel()
                .mapToObj(seed -> mediator.run(crowd, Coins.seededAndNotPrivate(seed), Checkpoint.NEVER_STOP))
                .map(result -> new Outcome(
                        result.actions()[0],
                        Arrays.stream(result.actions(), 1, SEATS)
                                .filter(action -> action == PEAK)
                                .count(),
                        capacity == null ? 0 : result.billboard().tolls().get("peak")))
                .toList();
    }

    private static String report(double value) {
        return "{'values': {'peak': " + value + "}}";
    }
}
