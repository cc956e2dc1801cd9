package org.weakmediator.mechanism.internal.steering;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.weakmediator.game.Game;
import org.weakmediator.game.Range;
import org.weakmediator.game.spi.Capacities;

/**
 * Works out how far below each capacity private advice must aim, so that chance seldom takes a load over it. It reads
 * public data only.
 *
 * <p>A load misses its aim by the privacy noise that is left in the mean of the played rounds, and by the luck of the
 * players' draws. The <em>margin</em> is enough deviations of both for all capacities to hold together, except with a
 * chance of about β/2.
 */
public final class CapacityMargins {
    private static final int BISECTIONS = 30;

    private final Game game;
    private final Capacities capacities;
    private final int[] reachable;
    private final double deviations;

    public CapacityMargins(Game game, double beta) {
        this.game = game;
        capacities = Capacities.of(game);
        reachable =
                Arrays.stream(capacities.limited()).filter(this::isReachable).toArray();
        deviations = NormalDistribution.of(0, 1).inverseSurvivalProbability(beta / 2 / Math.max(1, reachable.length));
    }

    /** Whether the crowd could take a resource past its capacity. If not, it needs no margin and no toll. */
    public boolean isReachable(int resource) {
        return game.influenceRange(resource).width() > 0 && capacities.canBePassed(game, resource);
    }

    /** The resources whose capacity {@linkplain #isReachable is reachable}. The caller must not change the array. */
    public int[] reachable() {
        return reachable;
    }

    /**
     * The most load that the players may add to a resource. It is negative if the background alone is over the
     * capacity.
     */
    public double room(int resource) {
        return capacities.at(resource) - game.base(resource);
    }

    /** The load that is aimed at: the capacity less this margin, but never below the least that the load can be. */
    public double aim(int resource, double margin) {
        return Math.max(game.aggregatorRange(resource).low(), capacities.at(resource) - margin);
    }

    /**
     * A resource's margin, in the unit of its load. It can be more than the room.
     *
     * @param noise the deviation of the privacy noise in its mean load
     */
    public double margin(int resource, double noise) {
        // The draws vary less at a lower aim, so the margin is the least that covers the aim that it leads to.
        double low = 0;
        double high = needed(resource, noise, Double.POSITIVE_INFINITY);
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (needed(resource, noise, room(resource) - middle) > middle) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /**
     * A bound on the variance that independent draws add to a load, where the players are expected to add no more than
     * this traffic to it.
     *
     * <p>It is greatest if every seat is taken, at the heaviest weight, and all are equally undecided.
     */
    public double varianceOfDraws(int resource, double traffic) {
        Range influence = game.influenceRange(resource);
        double share = influence.low() < 0 ? 0.5 : new Range(0, 0.5).clamp(traffic / game.seats() / influence.high());
        return game.seats() * share * (1 - share) * influence.width() * influence.width();
    }

    private double needed(int resource, double noise, double traffic) {
        double draws = varianceOfDraws(resource, traffic);
        double variance = noise * noise + draws;
        // A count of few players has a longer upper tail than a normal law's. This is Cornish and Fisher's correction.
        double skew = (deviations * deviations - 1)
                / 6
                * game.influenceRange(resource).width()
                * draws
                / variance;
        return deviations * Math.sqrt(variance) + Math.max(0, skew);
    }
}
