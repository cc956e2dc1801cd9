package org.weakmediator.mechanism;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Plays;
import org.weakmediator.game.Range;
import org.weakmediator.game.Scale;
import org.weakmediator.privacy.Ledger;
import org.weakmediator.privacy.NoisySums;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;

/** Releases the realised aggregator with noise, and bounds regret from that release and the public game alone. */
public final class Certifier {
    /** Of ε. It enters no planned bound, and this much leaves the certificate's noise near the search's. */
    public static final double SHARE = 0.08;

    public static final String STAGE = "certificate";

    private final Meter meter;
    private final Stage stage;
    private final double spread;

    /** @param regretBound fails with probability at most β */
    record Release(double[] aggregator, double[] radius, double regretBound) {}

    Certifier(Game game, List<Stage> stages) {
        this.meter = new Meter(game);
        this.spread = meter.spread();
        this.stage = stages.stream()
                .filter(each -> each.name().equals(STAGE))
                .findFirst()
                .orElseThrow();
    }

    public static Stage stage(PrivacyBudget total) {
        return Stage.pure(STAGE, total, SHARE);
    }

    /** The only step here that reads reports. Its result is on the [0, 1] scale, which noise may take it out of. */
    double[] noisyPoint(Crowd crowd, int[] actions, Ledger ledger, Checkpoint checkpoint) {
        long[] sums = Chunks.bySeats(crowd).sum(checkpoint, (from, to) -> {
            long[] part = meter.emptySums();
            Pacer pacer = new Pacer(checkpoint);
            Plays.forEach(crowd, actions, from, to, (type, action, count) -> {
                pacer.did(count);
                meter.add(type, action, count, part);
            });
            return part;
        });
        long[] positions = IntStream.range(0, meter.scale().axes())
                .mapToLong(axis -> meter.position(sums, axis))
                .toArray();
        return Arrays.stream(noise(ledger).release(positions))
                .mapToDouble(position -> (double) position / meter.span())
                .toArray();
    }

    Release certify(double[] noisyPoint, Advice advice, double beta) {
        Scale scale = meter.scale();
        double spareBeta = beta * advice.shareOfBeta();
        double radius = radius(beta - spareBeta);
        double[] aggregator = scale.toAggregator(noisyPoint);
        double[] unclamped = aggregator.clone();
        double[] widths = scale.toWidths(1);
        for (int axis = 0; axis < noisyPoint.length; axis++) {
            int k = scale.coordinateOf(axis);
            unclamped[k] += widths[k] * (noisyPoint[axis] - new Range(0, 1).clamp(noisyPoint[axis]));
        }
        Measurement measurement = new Measurement(
                scale.around(aggregator, aggregator, radius + scale.gamma()),
                unclamped,
                stage.rho() == null ? null : scale.toWidths(gaussianSigma() / meter.span()),
                scale.toWidths(scale.gamma() + meter.rounding() / meter.span()),
                spareBeta);
        return new Release(aggregator, scale.toWidths(radius), advice.regretBound(measurement));
    }

    private double gaussianSigma() {
        return (double) NoisySums.gaussianSigma(stage, l2Sensitivity(), 1);
    }

    /** Laplace noise for a pure stage, and Gaussian for a zCDP one, which suits many axes better. */
    private NoisySums noise(Ledger ledger) {
        return stage.rho() == null ? ledger.laplace(stage, spread) : ledger.gaussian(stage, l2Sensitivity(), 1);
    }

    /** No axis moves by more than the sensitivity, so the squares add up to at most that times the spread. */
    private double l2Sensitivity() {
        return Math.sqrt((double) meter.sensitivity() * spread);
    }

    /** On the [0, 1] scale. */
    private double radius(double beta) {
        double odds = Math.max(1, meter.scale().axes()) / beta;
        double noise = stage.rho() == null
                ? (double) NoisySums.laplaceScale(stage, spread) * Math.log(odds) + 1
                : gaussianSigma() * Math.sqrt(2 * Math.log(2 * odds));
        return (noise + meter.rounding()) / meter.span();
    }
}
