package org.weakmediator.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.internal.regret.AdvisedCrowd;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Suggestions;
import org.weakmediator.mechanism.internal.advice.BoundQuantile;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import org.weakmediator.privacy.internal.NoisySums;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The long form: {@code ./mvnw test -Pslow -Dtest=PrivacyAuditIT -Druns=20000}. */
class PrivacyAuditIT {
    private static final int RUNS = Integer.getInteger("runs", 1000);

    /** For the pairs with 399 distinct types, each of whose runs takes ten to fifty times as long. */
    private static final int COSTLY_RUNS = Integer.getInteger("runs", 400);

    private static final double EPSILON = 2;
    private static final double DELTA = 1e-6;

    /** From the registry, so a mechanism cannot ship without being audited. */
    static Stream<String> privateMechanisms() {
        return Mediator.mechanisms().stream().filter(Mediator::isPrivate);
    }

    @ParameterizedTest
    @MethodSource("privateMechanisms")
    void findsNoViolation(String mechanism) {
        List<Neighbours> taken = Neighbours.all().stream()
                .flatMap(pair -> pair.under(mechanism, EPSILON).stream())
                .toList();
        assertThat(taken)
                .hasSizeGreaterThanOrEqualTo(4)
                .allSatisfy(pair -> assertThat(report(
                                mechanism + ", " + pair.name(),
                                audit(pair, pair.others().lines().size() < 399 ? RUNS : COSTLY_RUNS)))
                        .isLessThanOrEqualTo(EPSILON));
    }

    @Test
    void catchesThePrintedSparse() {
        double[] one = {1, 1, 1, 1, 0};
        double[] other = {0, 0, 0, 0, 1};
        int runs = Math.max(RUNS, 100_000);
        Audit.Finding printed =
                Audit.of(coins -> printedSparse(one, coins), coins -> printedSparse(other, coins), 0, runs);
        Audit.Finding ours = Audit.of(coins -> sparse(one, coins), coins -> sparse(other, coins), 0, runs);
        assertThat(report("planted: the printed Sparse", printed)).isGreaterThan(EPSILON);
        assertThat(report("sparse vector alone", ours)).isBetween(EPSILON / 2, EPSILON);
    }

    /** The paper takes a trader's influence to be 1, though selling instead of buying moves the imbalance by 2. */
    @Test
    void catchesASensitivityUnderstatedByHalf() {
        int runs = Math.max(RUNS, 10_000);
        Audit.Finding halved =
                Audit.of(coins -> noisyImbalance(-1, 1, coins), coins -> noisyImbalance(1, 1, coins), 0, runs);
        Audit.Finding right =
                Audit.of(coins -> noisyImbalance(-1, 2, coins), coins -> noisyImbalance(1, 2, coins), 0, runs);
        assertThat(report("planted: half the sensitivity", halved)).isGreaterThan(EPSILON);
        assertThat(report("Laplace noise alone", right)).isBetween(0.8 * EPSILON, EPSILON);
    }

    /** Running at a larger ε than is claimed is the same as understating every sensitivity by that factor. */
    @ParameterizedTest
    @MethodSource("privateMechanisms")
    void catchesAWholeMechanismWhoseSensitivityIsUnderstated(String mechanism) {
        Neighbours pair = Neighbours.all().get(2).under(mechanism, 16 * EPSILON).orElseThrow();
        assertThat(report(
                        "planted: " + mechanism + " at a sixteenth of its sensitivity",
                        audit(pair, Math.min(RUNS, 5000))))
                .isGreaterThan(EPSILON);
    }

    @Test
    void catchesAnExactAggregatorOnTheBillboard() {
        Neighbours pair = Neighbours.all().get(0).under("presl", EPSILON).orElseThrow();
        BiConsumer<Suggestions, ObjectNode> leak = (result, view) -> view.putObject("aggregator")
                .put(
                        "road",
                        IntStream.range(0, Neighbours.SEATS)
                                .filter(seat -> "go".equals(result.action(seat)))
                                .count());
        Audit.Finding finding =
                Audit.of(pair.view(pair.one(), leak), pair.view(pair.other(), leak), DELTA, Math.min(RUNS, 5000));
        assertThat(report("planted: an exact aggregator", finding)).isGreaterThan(EPSILON);
    }

    /** Exact regret is the obvious own bound to give, and it shows the exact load. */
    @Test
    void catchesOwnBoundsThatReadTheExactLoads() {
        Neighbours pair = Neighbours.all().get(1).under("tatonnement", EPSILON).orElseThrow();
        BiConsumer<Suggestions, ObjectNode> leak = (result, view) ->
                view.putArray("bounds").add(0.0025 * result.regret().aggregator()[0]);

        Audit.Finding finding =
                Audit.of(pair.view(pair.one(), leak), pair.view(pair.other(), leak), DELTA, Math.min(RUNS, 5000));

        assertThat(report("planted: own bounds at the exact loads", finding)).isGreaterThan(EPSILON);
    }

    @Test
    void catchesAQuantileWithTooLittleNoise() {
        int runs = Math.max(RUNS, 10_000);
        Audit.Finding right = Audit.of(quantile(36, EPSILON), quantile(35, EPSILON), 0, runs);
        Audit.Finding planted = Audit.of(quantile(36, 4 * EPSILON), quantile(35, 4 * EPSILON), 0, runs);

        assertThat(report("the bound for most players alone", right)).isBetween(EPSILON / 4, EPSILON);
        assertThat(report("planted: that bound at a quarter of its sensitivity", planted))
                .isGreaterThan(EPSILON);
    }

    @Test
    void findsNothingBetweenAnInputAndItself() {
        assertThat(Audit.of(coins -> noisyImbalance(1, 1, coins), coins -> noisyImbalance(1, 1, coins), 0, 10_000)
                        .epsilon())
                .isZero();
    }

    private static Audit.Finding audit(Neighbours pair, int runs) {
        BiConsumer<Suggestions, ObjectNode> untouched = (result, view) -> {};
        return Audit.of(pair.view(pair.one(), untouched), pair.view(pair.other(), untouched), DELTA, runs);
    }

    static double report(String subject, Audit.Finding finding) {
        System.out.printf(
                Locale.ROOT,
                "audit: %-62s epsilon >= %.2f (claimed %.0f), by %s%n",
                subject,
                finding.epsilon(),
                EPSILON,
                finding.event());
        return finding.epsilon();
    }

    /** Both noises have the scale 2/ε, and the answer is the noisy value itself. */
    private static JsonNode printedSparse(double[] queries, Coins coins) {
        DoubleSupplier noise = () -> (coins.flip() ? 2 : -2) / EPSILON * Math.log(1 - coins.fraction());
        double threshold = noise.getAsDouble();
        for (int index = 0; index < queries.length; index++) {
            double noisy = queries[index] + noise.getAsDouble();
            if (noisy <= threshold) {
                return JsonNodeFactory.instance.objectNode().put("answer " + index, noisy);
            }
        }
        return JsonNodeFactory.instance.objectNode();
    }

    private static JsonNode sparse(double[] queries, Coins coins) {
        int first = withLedger(
                        coins, (ledger, stage) -> ledger.sparseVector(stage, FixedPointAggregator.UNITS_PER_SEAT, 0))
                .first(queries.length, i -> (long) (queries[i] * FixedPointAggregator.UNITS_PER_SEAT));
        return JsonNodeFactory.instance.objectNode().put("answer " + first, 1);
    }

    /** The last stage alone, on 40 players of whom so many have a bound of 0. */
    private static Function<Coins, JsonNode> quantile(int clear, double epsilon) {
        Trial trial = Trial.of(
                        "{'seats': 40, 'game': {'kind': 'congestion', 'resources': [{'name': 'r', 'cost': 0}], 'actions': [{'name': 'a'}, {'name': 'b'}]}}")
                .add(clear, "{}")
                .add(40 - clear, "{'values': {'b': 1}}");
        Problem problem = trial.request().problem();
        double[] zero = {0};
        AdvisedCrowd advised = new AdvisedCrowd(
                problem.game(),
                trial.crowd(),
                new ActionProfile(problem.game(), new int[40]),
                new PublishedLoads(true, zero, zero, zero, 2));
        PrivacyBudget budget = new PrivacyBudget(epsilon, 0);
        List<Stage> stages = List.of(Stage.pure(BoundQuantile.STAGE, budget, 1));
        return coins -> Json.MAPPER.valueToTree(new BoundQuantile(problem, stages)
                .release(advised, new Ledger(budget, stages, coins), Checkpoint.NEVER_STOP));
    }

    private static JsonNode noisyImbalance(long position, double sensitivity, Coins coins) {
        NoisySums noise = withLedger(
                coins, (ledger, stage) -> ledger.laplace(stage, sensitivity * FixedPointAggregator.UNITS_PER_SEAT));
        return JsonNodeFactory.instance
                .objectNode()
                .put("imbalance", noise.release(new long[] {position * FixedPointAggregator.UNITS_PER_SEAT})[0]);
    }

    private static <T> T withLedger(Coins coins, BiFunction<Ledger, Stage, T> spend) {
        PrivacyBudget budget = new PrivacyBudget(EPSILON, 0);
        Stage stage = Stage.pure("all", budget, 1);
        return spend.apply(new Ledger(budget, List.of(stage), coins), stage);
    }
}
