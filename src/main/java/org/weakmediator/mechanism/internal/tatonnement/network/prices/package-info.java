/** Sets the prices of a network's links from noisy loads. Nothing here sees a report. */
@NullMarked
package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import org.jspecify.annotations.NullMarked;
