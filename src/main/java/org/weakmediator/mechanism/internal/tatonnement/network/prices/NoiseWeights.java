package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import org.weakmediator.game.Range;

/**
 * Shares out the privacy noise between links, so that a link where an error costs much gets little of it.
 *
 * <p>A link's load is multiplied by its weight before the noise is added, and divided by it afterwards. A high weight
 * thus makes that load more exact, and all others less so. The weights follow from earlier noisy loads and the public
 * game alone. They are held as squares, which is how they enter the sensitivity.
 */
public final class NoiseWeights {
    public static final Range SQUARES = new Range(0.1, 64);

    /** A weight moves this share of the way to its aim in a round, on a scale of logarithms. */
    private static final double PACE = 0.2;

    private final int[] congestible;
    private final double[] squares;

    public NoiseWeights(int links, int[] congestible) {
        this.congestible = congestible;
        squares = new double[links];
        for (int link : congestible) {
            squares[link] = 1;
        }
    }

    /** By link, the square of its weight. It is 0 for a link of constant cost, whose load is not released. */
    public double[] squares() {
        return squares.clone();
    }

    /**
     * Moves each square towards the root of its link's slope, as a multiple of the root of the slope that a typical
     * driver meets.
     */
    public void follow(LinkAuctioneer auctioneer) {
        double[] slopes = auctioneer.byLink(LinkPrice::slopeInDoubt);
        double[] traffic = auctioneer.byLink(LinkPrice::traffic);
        double logarithms = 0;
        double total = 0;
        for (int link : congestible) {
            if (slopes[link] > 0) {
                logarithms += traffic[link] * Math.log(slopes[link]);
                total += traffic[link];
            }
        }
        double typical = Math.exp(logarithms / total);
        for (int i = 0; typical > 0 && i < congestible.length; i++) {
            int link = congestible[i];
            double aim = SQUARES.clamp(Math.sqrt(Math.max(0, slopes[link]) / typical));
            squares[link] = SQUARES.clamp(squares[link] * Math.pow(aim / squares[link], PACE));
        }
    }
}
