/**
 * A price process with noisy loads, for congestion games and markets of any size. Read {@code PriceProcess}, then the
 * players' side in {@code Demand} and {@code PriceAdvice}, then the prices' side in {@code Auctioneer} and
 * {@code ResourcePrice}. See docs/mechanisms/tatonnement.md.
 */
@NullMarked
package org.weakmediator.mechanism.internal.tatonnement;

import org.jspecify.annotations.NullMarked;
