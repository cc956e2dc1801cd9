package org.weakmediator.mechanism.internal.tatonnement;

import java.util.Objects;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.spi.Certifier;
import org.weakmediator.mechanism.spi.Measurement;
import org.weakmediator.privacy.internal.Ledger;

/**
 * Publishes a closer estimate of each load that has a capacity, so that noise alone seldom puts it in
 * {@code overCapacity}.
 *
 * <p>The certificate's own measurement and the played rounds' mean both estimate the load, and each is weighted by its
 * precision. The radius grows to cover the same box as before. It reads no report.
 *
 * @param meanLoads by resource, from the signal
 */
record CapacityCertifier(Certifier<ActionProfile> certifier, ResourceMargins resources, double[] meanLoads)
        implements Certifier<ActionProfile> {

    @Override
    public Measurement measure(
            Crowd crowd, ActionProfile profile, double spareBeta, Ledger ledger, Checkpoint checkpoint) {
        Measurement measured = certifier.measure(crowd, profile, spareBeta, ledger, checkpoint);
        Game game = profile.game();
        double[] loads = measured.aggregator().clone();
        double[] radius = measured.radius().clone();
        for (int k : resources.margins().reachable()) {
            double ownVariance = Math.pow(Objects.requireNonNull(measured.sigmas())[k], 2);
            double meanVariance = Math.pow(resources.noise(k), 2)
                    + resources.margins().varianceOfDraws(k, meanLoads[k] - game.base(k));
            double estimate = measured.noisy()[k]
                    + (meanLoads[k] - measured.noisy()[k]) * (ownVariance / (ownVariance + meanVariance));
            loads[k] = measured.truth().along(k).clamp(estimate);
            radius[k] += Math.abs(loads[k] - measured.aggregator()[k]);
        }
        return new Measurement(
                loads, radius, measured.truth(), measured.noisy(), measured.sigmas(), measured.leeways(), spareBeta);
    }
}
