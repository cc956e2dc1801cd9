/**
 * Tâtonnement on a road network.
 *
 * <p>Read {@code NetworkProcedure}, then {@code NetworkRounds}. In a round, {@code ExpectedLoads} sends the
 * {@code TripTable} along the routes, and {@code LoadRelease} adds the noise. {@code RouteAdvice} turns the
 * {@code RouteSignal} into routes, and {@code RouteCertifier} measures them. See docs/mechanisms/networks.md.
 */
@NullMarked
package org.weakmediator.mechanism.internal.tatonnement.network;

import org.jspecify.annotations.NullMarked;
