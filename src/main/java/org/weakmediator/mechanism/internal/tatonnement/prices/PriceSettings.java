package org.weakmediator.mechanism.internal.tatonnement.prices;

import org.weakmediator.game.Range;
import org.weakmediator.game.internal.separable.PricedGame;

/**
 * The settings of the price process, from public data. Where noise rules, averaging it away matters most. Where it is
 * small beside the crowd, converging does.
 *
 * @param sigma the deviation of the noise on each load, in heaviest seats on that resource's largest use
 * @param noisiness from 0, where σ is at most a thousandth of the crowd's load, to 1, where it is a tenth or more
 */
public record PriceSettings(double sigma, double noisiness, int resources) {
    public static final int ROUNDS = 300;
    public static final int MOST_PLAYED_ROUNDS = 150;

    public static PriceSettings of(PricedGame game, double sigma) {
        double noisiness = new Range(0, 1).clamp(Math.log10(1000 * sigma / game.seats()) / 2);
        return new PriceSettings(sigma, noisiness, game.dimensions().size());
    }

    /** Players act on so many of the last rounds. The prices settle during the others. */
    public int playedRounds() {
        return (int) between(120, MOST_PLAYED_ROUNDS);
    }

    /** How far the noise moves the mean load of the played rounds: one deviation, in the unit of σ. */
    public double loadError() {
        return sigma / Math.sqrt(playedRounds());
    }

    /** Scales the ceiling on H. */
    double gain() {
        return between(0.5, 0.4);
    }

    /** In round t, a price moves at least this over t of the way to its cost. */
    double agility() {
        return between(3, 10);
    }

    /** What a round adds to a smoothed load's memory while that keeps up. At 1, all rounds count alike. */
    double memoryPerRound() {
        return Math.pow(ResourcePrice.SHORT_MEMORY, 1 - noisiness * noisiness);
    }

    /** How many of its deviations a mean must be from 0 to be more than noise. Among many, some always look large. */
    double significance() {
        return 1.8 + Math.sqrt(2 * Math.log(resources + 1.0));
    }

    private double between(double quiet, double noisy) {
        return quiet + noisiness * (noisy - quiet);
    }
}
