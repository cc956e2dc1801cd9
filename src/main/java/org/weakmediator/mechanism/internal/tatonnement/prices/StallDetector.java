package org.weakmediator.mechanism.internal.tatonnement.prices;

/**
 * Notices when a resource's price is wrong and nobody answers its changes, so that it may move faster.
 *
 * <p>A price moves as slowly as if all its traffic might switch at once. That is far too slow at a wall that nearly
 * everyone needs, and on a small, steep resource that noise has priced so high that it is deserted. Speeding up can end
 * in a rush, which is harmless only while the rounds are not played, so it stops well before those.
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
