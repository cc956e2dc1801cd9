/**
 * Sets tâtonnement's prices, round by round. Of the crowd it sees only the noisy loads, so it spends no more privacy.
 *
 * <p>Read {@code Round}, which is what it makes, then {@code Auctioneer}, which makes it from one {@code ResourcePrice}
 * for each resource. {@code StallDetector} speeds up a price that is stuck, and {@code PriceSettings} suits them all to
 * the amount of noise.
 */
@NullMarked
package org.weakmediator.mechanism.internal.tatonnement.prices;

import org.jspecify.annotations.NullMarked;
