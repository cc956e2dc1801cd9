package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.trial.HardTrials;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/** Every mechanism on {@link HardTrials}, judged by the independent referee. For more games, set -Dgames. */
class HardGamesTest {
    private static final int GAMES = Integer.getInteger("games", 40);
    private static final int PLAYERS = 10_000;
    private static final double BETA = 0.01;

    /** docs/choosing.md states these multiples of local slope × noise, for nine games in ten and for every game. */
    private static final double USUAL_MULTIPLE = 6;

    private static final double WORST_MULTIPLE = 15;

    /** Where the curves are flat, a thousandth of the spread of the players' values stands in for slope × noise. */
    private static final double FLAT = 0.01;

    private record Run(int seed, Trial trial, Plan plan, Result result, Referee.Verdict verdict, double[] equilibrium) {
        static Run of(String mechanism, int mostResources, int seed) {
            Trial game = HardTrials.of(seed, PLAYERS, mostResources).using(mechanism);
            Trial trial =
                    mechanism.equals("pselect") ? game.with("objective", "{'quality': %d}", seed % 2 * 2 - 1) : game;
            Result result = trial.run(seed);
            Map<String, Double> exact =
                    game.using("bestresponse").run(seed).billboard().aggregator();
            return new Run(
                    seed,
                    trial,
                    trial.plan(),
                    result,
                    trial.judge(result),
                    exact.values().stream().mapToDouble(x -> x).toArray());
        }

        /** The referee adds up whole utilities, so it is exact only to the size of the largest jam that a player is in. */
        double rounding() {
            JsonNode resources = trial.session().at("/game/resources");
            return 1e-12 * HardTrials.scale(seed)
                    + 1e-13
                            * IntStream.range(0, resources.size())
                                    .filter(k -> !resources
                                            .get(k)
                                            .get("name")
                                            .asString()
                                            .equals("ferry"))
                                    .mapToDouble(
                                            k -> Referee.curve(resources.get(k).get("cost"), verdict.sums()[k]))
                                    .sum();
        }

        boolean exceeds(Double bound) {
            return bound != null && verdict.maxRegret() > bound + rounding();
        }

        boolean breaksItsCertificate() {
            Billboard.Certificate certificate = result.billboard().certificate();
            return certificate != null && exceeds(certificate.regretBound());
        }

        boolean suggestsTheDominatedAction() {
            int dominated = new Referee(trial.session()).actions().indexOf(HardTrials.DOMINATED);
            return Arrays.stream(result.actions()).anyMatch(action -> action == dominated);
        }

        /**
         * The noise, in seats, is tâtonnement's error in a load or the others' grid step. The slope is the steeper of
         * those near the result and near the exact equilibrium, since a wall may stand between the two.
         */
        double multipleOfSlopeTimesNoise() {
            Map<String, Number> parameters = plan.parameters();
            double noise = parameters.containsKey("loadError")
                    ? parameters.get("loadError").doubleValue()
                            / trial.session().at("/game/limits/weight/1").asDouble(1)
                    : parameters.get("gridStep").doubleValue() * trial.seats();
            double slope = Math.max(
                    HardTrials.localSlope(trial, verdict.sums(), 3 * noise),
                    HardTrials.localSlope(trial, equilibrium, 3 * noise));
            return verdict.maxRegret() / (slope * noise + FLAT * HardTrials.scale(seed));
        }
    }

    @ParameterizedTest
    @CsvSource({"presl, 4", "tatonnement, 4", "tatonnement, 12", "psummnash, 1", "pselect, 1"})
    void privateAdviceKeepsItsBoundsAndIsAsGoodAsTheNoiseAllows(String mechanism, int mostResources) {
        List<Run> runs = runs(mechanism, mostResources);
        int byChance = BinomialDistribution.of(GAMES, BETA).inverseSurvivalProbability(1e-4);
        double[] multiples = runs.stream()
                .mapToDouble(Run::multipleOfSlopeTimesNoise)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "hard games: %s, up to %d resources: median %.1f, nine in ten %.1f, 99 in 100 %.1f, worst %.1f%n",
                mechanism,
                mostResources,
                multiples[GAMES / 2],
                multiples[GAMES * 9 / 10],
                multiples[GAMES * 99 / 100],
                multiples[GAMES - 1]);

        assertThat(seeds(runs, run -> run.exceeds(run.plan.regretBound()))).hasSizeLessThanOrEqualTo(byChance);
        assertThat(seeds(runs, Run::breaksItsCertificate)).hasSizeLessThanOrEqualTo(byChance);
        assertThat(seeds(runs, Run::suggestsTheDominatedAction)).isEmpty();
        assertThat(multiples[GAMES * 9 / 10]).isLessThan(USUAL_MULTIPLE);
        assertThat(seeds(runs, run -> run.multipleOfSlopeTimesNoise() > WORST_MULTIPLE))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"npresl, 4", "summnash, 1", "bestresponse, 12"})
    void exactAdviceIsAnEquilibrium(String mechanism, int mostResources) {
        List<Run> runs = runs(mechanism, mostResources);

        assertThat(seeds(runs, run -> run.exceeds(0.0))).isEmpty();
        assertThat(seeds(runs, Run::breaksItsCertificate)).isEmpty();
        assertThat(seeds(runs, Run::suggestsTheDominatedAction)).isEmpty();
    }

    @Test
    void theGamesHaveEveryKindOfHardship() {
        List<Trial> trials = IntStream.range(0, GAMES)
                .mapToObj(seed -> HardTrials.of(seed, PLAYERS, 4))
                .toList();

        assertThat(trials.stream().map(trial -> trial.session().toString()).collect(Collectors.joining()))
                .contains("\"power\":8", "points", "ferry", "tunnel", "weight", "\"seats\":50000");
        assertThat(trials).as("patterned seats").anyMatch(trial -> trial.lines().size() == PLAYERS);
    }

    private static List<Run> runs(String mechanism, int mostResources) {
        return IntStream.range(0, GAMES)
                .parallel()
                .mapToObj(seed -> Run.of(mechanism, mostResources, seed))
                .toList();
    }

    private static List<Integer> seeds(List<Run> runs, Predicate<Run> test) {
        return runs.stream().filter(test).map(Run::seed).toList();
    }
}
