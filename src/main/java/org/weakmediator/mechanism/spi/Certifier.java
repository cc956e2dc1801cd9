package org.weakmediator.mechanism.spi;

import org.weakmediator.game.Crowd;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.privacy.internal.Ledger;

/**
 * Measures, with noise, the aggregator that a run's suggestions add up to. The certificate is worked out from that
 * measurement and the public game alone.
 *
 * @param <P> the game's form of profile
 */
@FunctionalInterface
public interface Certifier<P extends Profile> {
    /**
     * Measures the aggregator of a profile. It reads the reports, so it must draw its noise from the ledger.
     *
     * @param spareBeta the part of the problem's failure chance β that is kept for the advice's own bound. The rest is
     *     the chance with which {@link Measurement#truth} may miss the true aggregator.
     */
    Measurement measure(Crowd crowd, P profile, double spareBeta, Ledger ledger, Checkpoint checkpoint);
}
