package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.ShortestPaths;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.tatonnement.routes.LinkPrices;
import org.weakmediator.mechanism.internal.tatonnement.routes.Origins;

/**
 * Sets the tolls of the {@code totalCost} objective as high as the tolerance allows.
 *
 * <p>Each link is priced at its cost plus a share α of its externality. A higher α makes the trips shorter overall, and
 * asks some drivers to take longer routes than they need. α is steered so that the worst such regret, over all pairs of
 * zones, is just within the tolerance.
 */
public final class TollSteering {
    /** The share of the tolerance that is aimed at. */
    private static final double AIM = 0.95;

    private static final double FIRST_SHARE = 0.05;

    /** The factor by which α may change in one step. */
    private static final Range CHANGE = new Range(0.05, 2);

    private static final int FIRST_ROUND = 12;
    private static final int ROUNDS_BETWEEN_STEPS = 6;

    private final NetworkGame game;
    private final Origins origins;
    private final LinkAuctioneer auctioneer;
    private final double tolerance;
    private int round;

    public TollSteering(NetworkGame game, Origins origins, LinkAuctioneer auctioneer, double tolerance) {
        this.game = game;
        this.origins = origins;
        this.auctioneer = auctioneer;
        this.tolerance = tolerance;
    }

    /** Adjusts α, if this is one of the rounds for it. */
    public void steer(Checkpoint checkpoint) {
        round++;
        if (round < FIRST_ROUND || round % ROUNDS_BETWEEN_STEPS != 0) {
            return;
        }
        double[] tolls = auctioneer.tolls();
        double[] traffic = auctioneer.byLink(LinkPrice::traffic);
        // The prices lag behind α, so the step starts from the share that they have reached.
        double reached = dot(traffic, tolls) / dot(traffic, auctioneer.byLink(LinkPrice::fullToll));
        double share =
                reached > 0 ? reached * CHANGE.clamp(AIM * tolerance / worstRegret(tolls, checkpoint)) : FIRST_SHARE;

        auctioneer.setTollShare(Math.min(1, share));
    }

    /**
     * The worst regret that the tolls cause. A suggested route costs about the lowest price of the trip, less its own
     * tolls, and the cheapest route is found with no tolls at all.
     */
    private double worstRegret(double[] tolls, Checkpoint checkpoint) {
        LinkPrices prices = auctioneer.prices();
        double[] tolled = auctioneer.byLink(LinkPrice::price);
        double[] untolled = new double[tolls.length];
        Arrays.setAll(untolled, link -> Math.max(0, tolled[link] - tolls[link]));
        double[] refunds = Arrays.stream(tolls).map(toll -> -toll).toArray();
        return origins.highest(checkpoint, (zones, choice) -> {
            ShortestPaths withTolls = new ShortestPaths(game.graph());
            ShortestPaths without = new ShortestPaths(game.graph());
            double worst = 0;
            for (int zone : zones) {
                checkpoint.check();
                withTolls.search(game.zones().node(zone), tolled);
                without.search(game.zones().node(zone), untolled);
                double[] refund = choice.bush(origins.origin(zone), prices).greatest(refunds);
                for (int node : origins.destinations(zone)) {
                    worst = Math.max(worst, withTolls.distance(node) + refund[node] - without.distance(node));
                }
            }
            return worst;
        });
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }
}
