package org.weakmediator.mechanism.internal.advice;

import java.util.Arrays;
import java.util.List;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.spi.Certifier;
import org.weakmediator.mechanism.spi.Measurement;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import org.weakmediator.privacy.internal.NoisySums;

/**
 * Measures, privately, the aggregator that the suggestions add up to, for the billboard and its certificate. It serves
 * games with a list of actions: it sums each seat's influence exactly, in integers, and adds noise to the sums.
 */
public final class ActionCertifier implements Certifier<ActionProfile> {
    /**
     * The share of the privacy budget that the certificate takes. It enters no planned bound, and this much leaves the
     * certificate's noise near the search's. In a pure budget it includes the {@link BoundQuantile}'s.
     */
    public static final double SHARE = 0.08;

    public static final String STAGE = "certificate";

    private static final double QUANTILE_SHARE = 0.02;

    private final FixedPointAggregator fixedPoint;
    private final Stage stage;
    private final double spread;
    private final double beta;

    /** Takes its noise from the stage named {@link #STAGE}. */
    public ActionCertifier(Problem problem, List<Stage> stages) {
        this.fixedPoint = new FixedPointAggregator(problem.game());
        this.beta = problem.beta();
        this.spread = fixedPoint.spread();
        this.stage = stages.stream()
                .filter(each -> each.name().equals(STAGE))
                .findFirst()
                .orElseThrow();
    }

    /**
     * The certificate's pure stages, which take its {@link #SHARE} together: one for the aggregator, and one for the
     * {@link BoundQuantile}.
     */
    public static List<Stage> stages(PrivacyBudget total) {
        return List.of(
                Stage.pure(STAGE, total, SHARE - QUANTILE_SHARE),
                Stage.pure(BoundQuantile.STAGE, total, QUANTILE_SHARE));
    }

    @Override
    public Measurement measure(
            Crowd crowd, ActionProfile profile, double spareBeta, Ledger ledger, Checkpoint checkpoint) {
        return describe(noisyPoint(crowd, profile.actionIndices(), ledger, checkpoint), spareBeta);
    }

    /**
     * The aggregator with noise added, one number for each axis. It is on the [0, 1] scale, which noise may take it out
     * of. This is the only step here that reads reports.
     */
    private double[] noisyPoint(Crowd crowd, int[] actions, Ledger ledger, Checkpoint checkpoint) {
        long[] positions = fixedPoint.positions(crowd, actions, checkpoint);
        return Arrays.stream(noise(ledger).release(positions))
                .mapToDouble(position -> (double) position / fixedPoint.span())
                .toArray();
    }

    private Measurement describe(double[] noisyPoint, double spareBeta) {
        Scale scale = fixedPoint.scale();

        double radius = radius(beta - spareBeta);
        double[] aggregator = scale.toAggregator(noisyPoint);
        double[] unclamped = aggregator.clone();
        double[] widths = scale.toWidths(1);
        for (int axis = 0; axis < noisyPoint.length; axis++) {
            int k = scale.coordinateOf(axis);
            unclamped[k] += widths[k] * (noisyPoint[axis] - new Range(0, 1).clamp(noisyPoint[axis]));
        }
        return new Measurement(
                aggregator,
                scale.toWidths(radius),
                scale.around(aggregator, aggregator, radius + scale.gamma()),
                unclamped,
                stage.rho() == null ? null : scale.toWidths(gaussianSigma() / fixedPoint.span()),
                scale.toWidths(scale.gamma() + fixedPoint.rounding() / fixedPoint.span()),
                spareBeta);
    }

    private double gaussianSigma() {
        return (double) NoisySums.gaussianSigma(stage, l2Sensitivity(), 1);
    }

    /**
     * The stage's noise: Laplace for a pure (ε only) stage, and Gaussian, which suits many axes better, for a zCDP one.
     */
    private NoisySums noise(Ledger ledger) {
        return stage.rho() == null ? ledger.laplace(stage, spread) : ledger.gaussian(stage, l2Sensitivity(), 1);
    }

    /**
     * The most that one seat moves all positions, as a Euclidean distance in units. No axis moves by more than the
     * sensitivity, so the squares add up to at most that times the spread.
     */
    private double l2Sensitivity() {
        return Math.sqrt((double) fixedPoint.sensitivity() * spread);
    }

    /**
     * How far the noisy aggregator may lie from the true one on any axis, on the [0, 1] scale.
     *
     * @param failure the chance that it lies further
     */
    private double radius(double failure) {
        double odds = Math.max(1, fixedPoint.scale().axes()) / failure;
        double noise = stage.rho() == null
                ? (double) NoisySums.laplaceScale(stage, spread) * Math.log(odds) + 1
                : gaussianSigma() * Math.sqrt(2 * Math.log(2 * odds));
        return (noise + fixedPoint.rounding()) / fixedPoint.span();
    }
}
