package org.weakmediator.mechanism.internal.tatonnement.network;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.RouteProfile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.steering.CapacityMargins;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.CertificateWeights;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.LinkAuctioneer;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.NoiseWeights;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.PlayedRounds;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.TollSteering;
import org.weakmediator.mechanism.internal.tatonnement.routes.LinkPrices;
import org.weakmediator.mechanism.internal.tatonnement.routes.Origins;

/**
 * Runs the rounds of tâtonnement on a network. In each, the crowd's {@link ExpectedLoads} are released with noise, and
 * the {@link LinkAuctioneer} sets new prices from them.
 */
final class NetworkRounds {

    private final NetworkGame game;
    private final int[] congestible;
    private final Origins origins;
    private final LinkAuctioneer auctioneer;
    private final NoiseWeights weights;
    private final @Nullable TollSteering steering;

    /** @param tolerance the regret that tolls may cause; 0 for no tolls */
    NetworkRounds(NetworkGame game, double tolerance, CapacityMargins margins) {
        this.game = game;
        congestible = game.congestibleLinks();
        origins = new Origins(game);
        auctioneer = new LinkAuctioneer(game, congestible, margins);
        weights = new NoiseWeights(game.links().size(), congestible);
        steering = tolerance > 0 ? new TollSteering(game, origins, auctioneer, tolerance) : null;
    }

    /**
     * Runs all the rounds, once, and returns the signal. The trips reach it only through the release.
     *
     * @param certificateMargin as {@link RouteCertifier#margin} gives it
     */
    RouteSignal run(
            TripTable trips,
            LoadRelease release,
            SobolDraws.Keys keys,
            double certificateMargin,
            Checkpoint checkpoint) {
        while (!auctioneer.isPlayed()) {
            double[] squares = weights.squares();
            hear(
                    release,
                    squares,
                    ExpectedLoads.at(auctioneer.prices(), trips, origins, squares, null, checkpoint),
                    checkpoint);
        }
        double[] certificateSquares = CertificateWeights.squares(game, congestible, auctioneer, certificateMargin);
        PlayedRounds played = new PlayedRounds(game, congestible);
        double longestRoute = 0;
        double mostLinks = 0;
        while (auctioneer.releases() > 0) {
            LinkPrices prices = auctioneer.prices();
            double[] squares = weights.squares();
            ExpectedLoads expected = ExpectedLoads.at(prices, trips, origins, squares, certificateSquares, checkpoint);
            played.add(
                    prices,
                    auctioneer.tolls(),
                    auctioneer.capacityTolls(),
                    hear(release, squares, expected, checkpoint));
            longestRoute = Math.max(longestRoute, expected.longestRoute());
            mostLinks = Math.max(mostLinks, expected.mostLinks());
        }
        requireRoom((int) mostLinks);
        played.prune(checkpoint);
        return RouteSignal.of(
                keys,
                played.prices(),
                played.meanLoads(),
                certificateSquares,
                longestRoute,
                game.capacities().isEmpty() ? null : played.capacityTolls());
    }

    /**
     * Ends a run whose routes could be so much longer than was foreseen that they might not fit in the heap. It goes by
     * the longest route that anyone could draw, which is public, so that failing gives no report away.
     */
    private void requireRoom(int mostLinks) {
        if (game.seats() * (RouteProfile.bytesPerSeat(mostLinks) - game.bytesPerSuggestion())
                > Runtime.getRuntime().maxMemory() / 4) {
            throw new UnsupportedProblemException(
                    "Routes of up to " + mostLinks
                            + " links for every seat might not fit in memory. Merge chains of links, use fewer seats, or give Java a larger heap.");
        }
    }

    /** Releases a round's loads, lets everything that follows them move on, and returns them. */
    private double[] hear(LoadRelease release, double[] squares, ExpectedLoads expected, Checkpoint checkpoint) {
        LoadRelease.Noisy noisy =
                release.release(congestible, expected.units(), squares, expected.longest(), auctioneer.releases());
        auctioneer.hear(noisy.loads(), noisy.sigmas());
        weights.follow(auctioneer);
        if (steering != null) {
            steering.steer(checkpoint);
        }
        return noisy.loads();
    }
}
