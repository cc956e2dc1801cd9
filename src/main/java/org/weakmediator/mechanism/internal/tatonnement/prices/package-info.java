/**
 * The prices' side of tâtonnement, which sees only noisy loads. Read {@code Round}, {@code Auctioneer} and then {@code
 * ResourcePrice}.
 */
@NullMarked
package org.weakmediator.mechanism.internal.tatonnement.prices;

import org.jspecify.annotations.NullMarked;
