package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.game.Summary;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.RandomTrials.Kind;
import org.weakmediator.trial.RandomTrials.Shape;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/** Every mechanism on random games of every kind that it takes, judged by the independent referee. */
class BoundsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 6);
    private static final double BETA = 0.05;
    private static final double ROUNDING = 1e-9;

    static Stream<Arguments> pairs() {
        List<Kind> linear = List.of(Kind.CONGESTION, Kind.MARKET, Kind.ANONYMOUS, Kind.AGGREGATIVE);
        List<Kind> single = List.of(Kind.CONGESTION, Kind.MARKET, Kind.AGGREGATIVE, Kind.SUMMARY);
        Map<String, List<Kind>> kinds = Map.of(
                "presl",
                linear,
                "npresl",
                linear,
                "psummnash",
                single,
                "summnash",
                single,
                "pselect",
                single,
                "tatonnement",
                List.of(Kind.RISING_CONGESTION, Kind.MARKET),
                "bestresponse",
                List.of(Kind.CONGESTION, Kind.RISING_CONGESTION, Kind.MARKET));
        return Mediator.mechanisms().stream()
                .flatMap(
                        mechanism -> Objects.requireNonNull(
                                        kinds.get(mechanism), "Add the games that " + mechanism + " takes to pairs().")
                                .stream()
                                .map(kind -> Arguments.of(mechanism, kind)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void statedBoundsHoldAsOftenAsBetaPromises(String mechanism, Kind kind) {
        List<String> brokenPlans = new ArrayList<>();
        List<String> brokenCertificates = new ArrayList<>();
        int runs = 0;
        int closeToEquilibrium = 0;
        for (int seed = 0; seed < SEEDS * Shape.values().length; seed++) {
            Trial trial = trial(mechanism, kind, seed);
            if (trial == null) {
                continue;
            }
            Plan plan = trial.plan();
            Result result = trial.run(seed);
            Referee.Verdict verdict = trial.judge(result);
            if (plan.regretBound() != null && verdict.maxRegret() > plan.regretBound() + ROUNDING) {
                brokenPlans.add("seed " + seed);
            }
            if (result.billboard().certificate() != null && !certificateHolds(result.billboard(), verdict)) {
                brokenCertificates.add("seed " + seed);
            }
            runs++;
            closeToEquilibrium += verdict.maxRegret()
                            <= 0.1 * plan.stakes()
                                    + trial.session().path("tolerance").asDouble(0)
                    ? 1
                    : 0;
        }
        int allowed = Mediator.isPrivate(mechanism)
                ? BinomialDistribution.of(runs, BETA).inverseSurvivalProbability(1e-4)
                : 0;
        assertThat(brokenPlans).hasSizeLessThanOrEqualTo(allowed);
        assertThat(brokenCertificates).hasSizeLessThanOrEqualTo(allowed);
        assertThat(runs).isGreaterThan(SEEDS);
        assertThat(closeToEquilibrium).isGreaterThan(runs * 2 / 3);
    }

    @ParameterizedTest
    @EnumSource(names = {"CONGESTION", "MARKET", "ANONYMOUS", "AGGREGATIVE"})
    void preslNeverSuggestsAnActionOutsideTheSlack(Kind kind) {
        for (int seed = 0; seed < 20; seed++) {
            Trial trial = trial("presl", kind, seed);
            Result result = trial.run(seed);
            JsonNode signal = result.billboard().signal();
            double[] point = signal.get("point")
                    .valueStream()
                    .mapToDouble(JsonNode::asDouble)
                    .toArray();
            Referee referee = new Referee(trial.session());
            List<JsonNode> types = trial.seatTypes();
            IntStream.range(0, trial.seats())
                    .filter(seat -> types.get(seat) != null)
                    .filter(seat -> seat == 0
                            || types.get(seat) != types.get(seat - 1)
                            || result.actions()[seat] != result.actions()[seat - 1])
                    .forEach(seat -> {
                        JsonNode type = types.get(seat);
                        double best = Arrays.stream(referee.allowed(type))
                                .mapToDouble(action -> referee.utility(type, action, point))
                                .max()
                                .orElseThrow();
                        if (best - referee.utility(type, result.actions()[seat], point)
                                > signal.get("slack").asDouble() + ROUNDING) {
                            throw new AssertionError("Seat " + seat + " is outside its best responses.");
                        }
                    });
            assertThat(signal.get("slack").asDouble())
                    .isEqualTo(trial.plan().parameters().get("slack"));
        }
    }

    private static boolean certificateHolds(Billboard billboard, Referee.Verdict verdict) {
        List<String> names = List.copyOf(billboard.aggregator().keySet());
        return verdict.maxRegret() <= billboard.certificate().regretBound() + ROUNDING
                && IntStream.range(0, names.size())
                        .allMatch(k -> Math.abs(billboard.aggregator().get(names.get(k)) - verdict.aggregator()[k])
                                <= billboard.radius().get(names.get(k)) + ROUNDING);
    }

    /** Null for a summary whose actions have no order, which selection refuses. */
    static Trial trial(String mechanism, Kind kind, int seed) {
        Shape shape = Shape.values()[seed % Shape.values().length];
        boolean linear = mechanism.endsWith("presl");
        int dimensions = List.of("tatonnement", "bestresponse").contains(mechanism) || linear
                ? 1 + seed % 3
                : kind == Kind.SUMMARY ? 1 + seed % 2 : 1;
        Trial trial = RandomTrials.of(seed, kind, shape, 6000, dimensions)
                .with("beta", "%s", BETA)
                .with("privacy", "{'epsilon': %d}", 1 + seed % 4)
                .using(mechanism);
        if (mechanism.equals("pselect")) {
            Summary summary = trial.request().game().summary();
            return summary != null && summary.order() == null
                    ? null
                    : trial.with("objective", "{'quality': %d}", seed % 2 * 2 - 1);
        }
        Trial selecting = RandomTrials.withLinearObjective(trial, seed);
        boolean byPrices = List.of("tatonnement", "bestresponse").contains(mechanism);
        return linear || (byPrices && selecting.session().path("objective").has("loss")) ? selecting : trial;
    }
}
