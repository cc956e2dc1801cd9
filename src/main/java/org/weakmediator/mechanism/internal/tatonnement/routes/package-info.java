/**
 * The drivers' side of a round of tâtonnement on a network: which routes they take at given prices. Routes are never
 * listed.
 *
 * <p>Read {@code LinkPrices}, then {@code Bush}, which holds the routes from one origin, and {@code RouteChoice}, which
 * builds it. {@code NearLinkSearch} finds the distances that it needs. Nothing here sees a report.
 */
@NullMarked
package org.weakmediator.mechanism.internal.tatonnement.routes;

import org.jspecify.annotations.NullMarked;
