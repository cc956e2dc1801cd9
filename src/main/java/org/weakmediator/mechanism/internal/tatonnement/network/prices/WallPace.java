package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import org.weakmediator.mechanism.internal.steering.CapacityToll;

/**
 * Decides how fast the price of a link with a capacity may move. A wall does not damp a rush of drivers as a gentle
 * curve does.
 *
 * <p>So the price starts as slowly as if all the link's drivers might switch at once. In a city few are that undecided,
 * so it speeds up while the load stays to one side of its aim, and slows down again when the load jumps.
 */
final class WallPace {
    private static final double SPEED_UP = 1.1;
    private static final double FASTEST = 5;

    /** The weight of the newest round in the moving mean of the excess load. */
    private static final double WEIGHT = 0.1;

    /** That mean counts as a lag beyond this many σ: one and a half of its own deviations. */
    private static final double LAG = 1.5 * Math.sqrt(WEIGHT / (2 - WEIGHT));

    /** Noise alone seldom moves a load by this many σ, even between two rounds. */
    private static final double UNSEEN = 4;

    /** A load jumps if it moves by this share of its traffic in one round, beyond what noise explains. */
    private static final double JUMP = 0.03;

    private final CapacityToll toll;
    private final double background;
    private double speed = 1;
    private double lastLoad;
    private double meanExcess;

    WallPace(CapacityToll toll, double background) {
        this.toll = toll;
        this.background = background;
    }

    /**
     * Takes in one round's noisy load, and returns how much of it is taken to leave when the price rises by one unit of
     * score.
     *
     * @param traffic the drivers' part of the smoothed load
     * @param spent the releases so far
     */
    double answering(double load, double traffic, double sigma, int spent) {
        double usual = Math.max(traffic, toll.aim() - background);
        double answering = usual / speed;
        double excess = load - toll.aim();
        meanExcess += WEIGHT * (excess - meanExcess);
        if (Math.abs(load - lastLoad) > UNSEEN * sigma + JUMP * usual) {
            speed = Math.max(1, speed / 4);
            meanExcess = 0;
        } else if (toll.answered() > 0 && Math.abs(meanExcess) > LAG * sigma) {
            speed = Math.min(FASTEST, SPEED_UP * speed);
        }
        lastLoad = load;
        // Early on, a flood would raise the toll at once by more than it could come down in all the rounds.
        boolean settling = spent <= LinkAuctioneer.RELEASES - LinkAuctioneer.PLAYED_RELEASES;
        return settling ? Math.max(answering, excess - UNSEEN * sigma) : answering;
    }
}
