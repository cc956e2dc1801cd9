/**
 * The {@code tatonnement} mechanism, for congestion games and markets with any number of resources. Round by round it
 * adjusts a price on each resource to the noisy demand for it, and then players choose at the last rounds' prices.
 *
 * <p>Read {@code TatonnementProcedure}, then {@code PriceProcess}, which runs the rounds. The players' side of a round
 * is {@code TruncatedSoftmax} and {@code Demand}, whose sensitivity {@code UseMatrix} bounds. The prices' side is the
 * subpackage {@code prices}. {@code PriceAdvice} turns the published rounds into suggestions, and
 * {@code PriceCertificate} bounds their regret. See docs/mechanisms/tatonnement.md. Road networks have the subpackages
 * {@code network} and {@code routes}.
 */
@NullMarked
package org.weakmediator.mechanism.internal.tatonnement;

import org.jspecify.annotations.NullMarked;
