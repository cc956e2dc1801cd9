package org.weakmediator.mechanism.internal.tatonnement.network;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.network.Links;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.RouteProfile;
import org.weakmediator.game.internal.network.ShortestPaths;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.tatonnement.routes.Bush;
import org.weakmediator.mechanism.internal.tatonnement.routes.Junctions;
import org.weakmediator.mechanism.internal.tatonnement.routes.LinkPrices;
import org.weakmediator.mechanism.internal.tatonnement.routes.Origins;
import org.weakmediator.mechanism.internal.tatonnement.routes.RouteChoice;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.mechanism.spi.Measurement;
import org.weakmediator.privacy.Coins;

/**
 * Turns tâtonnement's signal into a driver's route. She draws one of the published rounds, and then a route from her
 * origin's {@link Bush} at its prices. Her seat and the signal's public keys stand in for her coins: see
 * {@link SobolDraws}.
 */
final class RouteAdvice implements Advice<RouteProfile> {
    private final NetworkGame game;
    private final List<LinkPrices> rounds;
    private final SobolDraws draws;
    private final Junctions junctions;
    private final double @Nullable [] tolls;

    RouteAdvice(NetworkGame game, SobolDraws.Keys keys, List<LinkPrices> rounds, double @Nullable [] tolls) {
        this.tolls = tolls;
        this.game = game;
        this.rounds = rounds;
        draws = new SobolDraws(keys, 1);
        junctions = Junctions.of(game.graph());
    }

    @Override
    public RouteProfile emptyProfile() {
        return game.emptyProfile();
    }

    @Override
    public int groups() {
        return game.zones().size();
    }

    @Override
    public int groupOf(PlayerType type) {
        return NetworkGame.origin(type);
    }

    @Override
    public RouteDrawer drawer(int maxOptions, Coins coins) {
        return newDrawer();
    }

    @Override
    public Map<String, Double> distribution(PlayerType type, int seat) {
        return Map.of(game.links().describe(newDrawer().route(type, seat)), 1.0);
    }

    @Override
    public double regretBound(Measurement measurement) {
        return regretBound(measurement, Checkpoint.NEVER_STOP);
    }

    /**
     * The most, over all permitted trips and played rounds, that a route that can be drawn costs at the box's highest
     * loads, over the cheapest route at its lowest.
     */
    @Override
    public double regretBound(Measurement measurement, Checkpoint checkpoint) {
        Links links = tolls == null ? game.links() : game.links().plus(tolls);
        double[] dear = links.costs(measurement.truth().high());
        double[] cheap = links.costs(measurement.truth().low());
        // This covers the rounding of a sum along any route.
        double margin = 1 + game.graph().nodes() * 0x1p-50;
        Origins origins = new Origins(game);
        return origins.highest(checkpoint, (zones, choice) -> {
            ShortestPaths cheapest = new ShortestPaths(game.graph());
            double worst = 0;
            for (int zone : zones) {
                checkpoint.check();
                cheapest.search(game.zones().node(zone), cheap);
                int[] destinations = origins.destinations(zone);
                for (LinkPrices prices : rounds) {
                    double[] dearest = choice.bush(origins.origin(zone), prices).greatest(dear);
                    for (int node : destinations) {
                        worst = Math.max(worst, margin * dearest[node] - cheapest.distance(node));
                    }
                }
            }
            return worst;
        });
    }

    @Override
    public double @Nullable [] tolls() {
        return tolls;
    }

    private RouteDrawer newDrawer() {
        return new RouteDrawer(game, new RouteChoice(junctions), rounds, draws);
    }
}
