/**
 * Road networks, in which a player's action is a route that is found in a graph and never listed.
 *
 * <p>Read {@code NetworkGame}, then {@code RoadGraph} and {@code ShortestPaths}. {@code RouteProfile} holds each seat's
 * route, and {@code RoutePage} stores them. See docs/games/network.md.
 */
@NullMarked
package org.weakmediator.game.internal.network;

import org.jspecify.annotations.NullMarked;
