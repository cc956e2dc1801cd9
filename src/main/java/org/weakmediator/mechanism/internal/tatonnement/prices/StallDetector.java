package org.weakmediator.mechanism.internal.tatonnement.prices;

/**
 * Detects a resource whose load does not react to changes in its price, so that tâtonnement can move that price faster.
 *
 * <p>A price normally moves as slowly as if all its users might switch at once. That is far too slow for a bottleneck
 * that nearly everyone needs, and for a small, steep resource that noise has priced so high that it is deserted.
 * Speeding up can end in a rush of players. That would do harm in the last rounds, from which suggestions are drawn, so
 * the speeding up stops well before those.
 */
final class StallDetector {
    private static final double SPEED_UP = 0.8;
    private static final int ROUNDS_TO_RECOVER = 25;
    private static final int STILL_ROUNDS = 4;
    /** The weight of the newest round in the moving means. */
    private static final double WEIGHT = 0.1;
    /** A load counts as unchanged if it moves by at most this many σ, plus {@link #SHARE_OF_EXCESS} of the excess. */
    private static final double UNSEEN = 3.5;

    private static final double SHARE_OF_EXCESS = 0.15;

    private final double sigma;
    private int roundsLeft;
    private double usualLoad;
    private double usualExcess;
    private int stillRounds;
    private double answering = 1;

    /** @param sigma the deviation of this resource's noise, in the game's units */
    StallDetector(PriceSettings settings, double sigma) {
        this.sigma = sigma;
        roundsLeft = PriceSettings.ROUNDS - settings.playedRounds() - ROUNDS_TO_RECOVER;
    }

    /**
     * Takes in one round's noisy load, and updates {@link #answering}.
     *
     * @param excess how far the load is above the smoothed one
     * @param traffic how far the smoothed load is from the background
     * @param scoreBehind the price's shortfall, times the last step
     */
    void hear(double load, double excess, double traffic, double scoreBehind) {
        usualExcess += WEIGHT * (excess - usualExcess);
        boolean moved = Math.abs(load - usualLoad) > UNSEEN * sigma + SHARE_OF_EXCESS * Math.abs(usualExcess);
        usualLoad = moved ? load : usualLoad + WEIGHT * (load - usualLoad);
        stillRounds = moved ? 0 : stillRounds + 1;
        boolean deserted = traffic < UNSEEN * sigma && usualExcess < -sigma / 2;
        if (--roundsLeft < 0 || moved) {
            answering = 1;
        } else if (deserted || (stillRounds > STILL_ROUNDS && scoreBehind > 1)) {
            answering *= SPEED_UP;
        }
    }

    /** The share of the traffic that is thought to answer the price, from 0 to 1. */
    double answering() {
        return answering;
    }
}
