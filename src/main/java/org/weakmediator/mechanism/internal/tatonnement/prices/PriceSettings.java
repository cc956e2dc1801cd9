package org.weakmediator.mechanism.internal.tatonnement.prices;

import org.weakmediator.game.Range;
import org.weakmediator.game.internal.separable.PricedGame;

/**
 * Tunes how tâtonnement moves its prices to suit the amount of privacy noise, from public data alone. Where the noise
 * is large, averaging it away matters most. Where it is small beside the crowd, converging does.
 *
 * @param sigma σ, the standard deviation of the noise on each load. Its unit is the load that a player of the heaviest
 *     weight adds by that resource's largest use.
 * @param noisiness from 0, where σ is at most a thousandth of the crowd's load, to 1, where it is a tenth or more
 */
public record PriceSettings(double sigma, double noisiness, int resources) {
    public static final int ROUNDS = 300;
    public static final int MOST_PLAYED_ROUNDS = 150;

    public static PriceSettings of(PricedGame game, double sigma) {
        double noisiness = new Range(0, 1).clamp(Math.log10(1000 * sigma / game.seats()) / 2);
        return new PriceSettings(sigma, noisiness, game.dimensions().size());
    }

    /** How many of the last rounds players act on, from 120 to 150. The prices settle during the others. */
    public int playedRounds() {
        return (int) between(120, MOST_PLAYED_ROUNDS);
    }

    /** How far the noise moves the mean load of the played rounds: one standard deviation, in the unit of σ. */
    public double loadError() {
        return sigma / Math.sqrt(playedRounds());
    }

    /** The factor, from 0.4 to 0.5, on the first value of the sharpness H and on its ceiling. */
    double gain() {
        return between(0.5, 0.4);
    }

    /**
     * How readily prices move, from 3 to 10. With agility a, a price moves at least a/(t + a) of the way to its aim in
     * round t.
     */
    double agility() {
        return between(3, 10);
    }

    /**
     * What a round adds to a smoothed load's memory while that keeps up with the loads, from 0.25 to 1. At 1, all
     * rounds count alike.
     */
    double memoryPerRound() {
        return Math.pow(ResourcePrice.SHORT_MEMORY, 1 - noisiness * noisiness);
    }

    /**
     * How many standard deviations a mean must be from 0 to count as more than noise. It grows with the number of
     * resources, since among many, some always look large.
     */
    double significance() {
        return 1.8 + Math.sqrt(2 * Math.log(resources + 1.0));
    }

    private double between(double quiet, double noisy) {
        return quiet + noisiness * (noisy - quiet);
    }
}
