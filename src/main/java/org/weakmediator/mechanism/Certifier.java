package org.weakmediator.mechanism;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Plays;
import org.weakmediator.game.Scale;
import org.weakmediator.game.market.Market;
import org.weakmediator.privacy.Ledger;
import org.weakmediator.privacy.NoisySums;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import tools.jackson.databind.JsonNode;

/** Releases the realised aggregator with noise, and bounds regret from that release and the public game alone. */
public final class Certifier {
    /** Of ε. It enters no planned bound, and this much leaves the certificate's noise near the search's. */
    public static final double SHARE = 0.08;

    public static final String STAGE = "certificate";

    private final Game game;
    private final Meter meter;
    private final Stage stage;

    /** @param regretBound fails with probability at most β */
    record Release(double[] aggregator, double[] radius, double regretBound) {}

    Certifier(Game game, List<Stage> stages) {
        this.game = game;
        this.meter = new Meter(game);
        this.stage = stages.stream()
                .filter(each -> each.name().equals(STAGE))
                .findFirst()
                .orElseThrow();
    }

    public static Stage stage(PrivacyBudget total) {
        return Stage.pure(STAGE, total, SHARE);
    }

    /** The only step here that reads reports. Its result is on the [0, 1] scale. */
    double[] noisyPoint(Crowd crowd, int[] actions, Ledger ledger, Checkpoint checkpoint) {
        long[] sums = Chunks.bySeats(crowd).sum(checkpoint, (from, to) -> {
            long[] part = meter.emptySums();
            Plays.forEach(crowd, actions, from, to, (type, action, count) -> meter.add(type, action, count, part));
            return part;
        });
        long[] positions = IntStream.range(0, meter.scale().axes())
                .mapToLong(axis -> meter.position(sums, axis))
                .toArray();
        return Arrays.stream(noise(ledger).release(positions))
                .mapToDouble(position -> Math.max(0, Math.min(1, (double) position / meter.span())))
                .toArray();
    }

    Release certify(double[] noisyPoint, Advice advice, double beta) {
        Scale scale = meter.scale();
        double radius = radius(beta * (1 - advice.shareOfBeta()));
        double reach = radius + scale.gamma();
        double[] low = scale.toAggregator(
                Arrays.stream(noisyPoint).map(x -> Math.max(0, x - reach)).toArray());
        double[] high = scale.toAggregator(
                Arrays.stream(noisyPoint).map(x -> Math.min(1, x + reach)).toArray());
        return new Release(scale.toAggregator(noisyPoint), scale.toWidths(radius), advice.regretBound(low, high));
    }

    /** Laplace noise for a pure stage, and Gaussian for a zCDP one, which suits many axes better. */
    private NoisySums noise(Ledger ledger) {
        return stage.rho() == null ? ledger.laplace(stage, meter.spread()) : ledger.gaussian(stage, l2Sensitivity(), 1);
    }

    /** No axis moves by more than the sensitivity, so the squares add up to at most that times the spread. */
    private double l2Sensitivity() {
        return Math.sqrt((double) meter.sensitivity() * meter.spread());
    }

    /** On the [0, 1] scale. */
    private double radius(double beta) {
        double odds = Math.max(1, meter.scale().axes()) / beta;
        double noise = stage.rho() == null
                ? (double) NoisySums.laplaceScale(stage, meter.spread()) * Math.log(odds) + 1
                : (double) NoisySums.gaussianSigma(stage, l2Sensitivity(), 1) * Math.sqrt(2 * Math.log(2 * odds));
        return (noise + meter.rounding()) / meter.span();
    }

    Billboard publish(String mechanism, Problem problem, boolean solved, JsonNode signal, Release release) {
        double[] aggregator = release.aggregator();
        Map<String, Double> prices = null;
        Double makerLossBound = null;
        if (game instanceof Market market) {
            prices = game.aggregators()
                    .label(IntStream.range(0, aggregator.length)
                            .mapToDouble(k -> market.price(k).at(aggregator[k]))
                            .toArray());
            makerLossBound = market.makerLossBound();
        }
        return new Billboard(
                mechanism,
                Billboard.outcome(solved),
                true,
                problem.privacy(),
                game.aggregators().label(aggregator),
                game.aggregators().label(release.radius()),
                new Billboard.Certificate(release.regretBound(), 1 - problem.beta()),
                signal,
                prices,
                makerLossBound);
    }
}
