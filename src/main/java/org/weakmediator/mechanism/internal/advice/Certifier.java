package org.weakmediator.mechanism.internal.advice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import org.weakmediator.privacy.internal.NoisySums;

/** Releases the realised aggregator with noise, and bounds regret from that release and the public game alone. */
public final class Certifier {
    /** Of ε. It enters no planned bound, and this much leaves the certificate's noise near the search's. */
    public static final double SHARE = 0.08;

    public static final String STAGE = "certificate";

    private final FixedPointAggregator fixedPoint;
    private final Stage stage;
    private final double spread;

    /** @param regretBound fails with probability at most β */
    public record Release(double[] aggregator, double[] radius, double regretBound) {}

    public Certifier(Game game, List<Stage> stages) {
        this.fixedPoint = new FixedPointAggregator(game);
        this.spread = fixedPoint.spread();
        this.stage = stages.stream()
                .filter(each -> each.name().equals(STAGE))
                .findFirst()
                .orElseThrow();
    }

    public static Stage stage(PrivacyBudget total) {
        return Stage.pure(STAGE, total, SHARE);
    }

    /** The only step here that reads reports. Its result is on the [0, 1] scale, which noise may take it out of. */
    public double[] noisyPoint(Crowd crowd, int[] actions, Ledger ledger, Checkpoint checkpoint) {
        long[] sums = ParallelChunks.bySeats(crowd).sum(checkpoint, (from, to) -> {
            long[] part = fixedPoint.emptySums();
            CheckpointPacer pacer = new CheckpointPacer(checkpoint);
            ProfileWalker.forEach(crowd, actions, from, to, (type, action, count) -> {
                pacer.did(count);
                fixedPoint.add(type, action, count, part);
            });
            return part;
        });
        long[] positions = IntStream.range(0, fixedPoint.scale().axes())
                .mapToLong(axis -> fixedPoint.position(sums, axis))
                .toArray();
        return Arrays.stream(noise(ledger).release(positions))
                .mapToDouble(position -> (double) position / fixedPoint.span())
                .toArray();
    }

    public Release certify(double[] noisyPoint, Advice advice, double beta) {
        Scale scale = fixedPoint.scale();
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
                stage.rho() == null ? null : scale.toWidths(gaussianSigma() / fixedPoint.span()),
                scale.toWidths(scale.gamma() + fixedPoint.rounding() / fixedPoint.span()),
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
        return Math.sqrt((double) fixedPoint.sensitivity() * spread);
    }

    /** On the [0, 1] scale. */
    private double radius(double beta) {
        double odds = Math.max(1, fixedPoint.scale().axes()) / beta;
        double noise = stage.rho() == null
                ? (double) NoisySums.laplaceScale(stage, spread) * Math.log(odds) + 1
                : gaussianSigma() * Math.sqrt(2 * Math.log(2 * odds));
        return (noise + fixedPoint.rounding()) / fixedPoint.span();
    }
}
