package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.tatonnement.routes.LinkPrices;

/**
 * Collects the last rounds, and leaves out those that would spoil the advice. It sees only prices and noisy loads.
 *
 * <p>Drivers are spread evenly over the rounds that remain, so a link's load is its mean over them. A narrow link can
 * be flooded in one round in which it looked cheap, and that round alone would then jam it.
 */
public final class PlayedRounds {
    /** A round is left out only if the mismatch then falls below this share of what it was. */
    private static final double CLEAR_GAIN = 0.95;

    private final NetworkGame game;
    private final int[] congestible;
    private final List<Round> rounds = new ArrayList<>();

    // By congestible link, sums over the rounds.
    private final double[] loadSums;
    private final double[] untolledSums;
    private final double[] capacityTollSums;

    private record Round(LinkPrices prices, double[] loads) {}

    public PlayedRounds(NetworkGame game, int[] congestible) {
        this.game = game;
        this.congestible = congestible;
        loadSums = new double[congestible.length];
        untolledSums = new double[congestible.length];
        capacityTollSums = new double[congestible.length];
    }

    /**
     * Adds a round.
     *
     * @param tolls by link, the part of its price that is a toll for its externality
     * @param capacityTolls by link, the part that keeps its capacity
     * @param loads by congestible link, its noisy load at those prices
     */
    public void add(LinkPrices prices, double[] tolls, double[] capacityTolls, double[] loads) {
        rounds.add(new Round(prices, loads));
        for (int i = 0; i < loads.length; i++) {
            loadSums[i] += loads[i];
            capacityTollSums[i] += capacityTolls[congestible[i]];
            untolledSums[i] += prices.price(congestible[i]) - tolls[congestible[i]];
        }
    }

    /**
     * Leaves out the worst round, for as long as that clearly helps and half of them remain. Under capacities all stay,
     * since a load is at its aim only as a mean over them all.
     */
    public void prune(Checkpoint checkpoint) {
        if (!game.capacities().isEmpty()) {
            return;
        }
        double[] faced =
                Arrays.stream(untolledSums).map(sum -> sum / rounds.size()).toArray();
        double mismatch = mismatch(faced, new double[faced.length], rounds.size());
        for (int fewest = (rounds.size() + 1) / 2; rounds.size() > fewest; ) {
            checkpoint.check();
            double[] without = rounds.stream()
                    .mapToDouble(round -> mismatch(faced, round.loads, rounds.size() - 1))
                    .toArray();
            int worst = IntStream.range(0, without.length)
                    .reduce((one, other) -> without[other] < without[one] ? other : one)
                    .orElseThrow();
            if (!(without[worst] < CLEAR_GAIN * mismatch)) {
                return;
            }
            mismatch = without[worst];
            double[] dropped = rounds.remove(worst).loads;
            Arrays.setAll(loadSums, i -> loadSums[i] - dropped[i]);
        }
    }

    public List<LinkPrices> prices() {
        return rounds.stream().map(Round::prices).toList();
    }

    /** By link, its mean noisy load, or 0 if it is not congestible. */
    public double[] meanLoads() {
        return means(loadSums);
    }

    /** By link, the mean toll that kept its capacity. */
    public double[] capacityTolls() {
        return means(capacityTollSums);
    }

    private double[] means(double[] sums) {
        double[] means = new double[game.links().size()];
        for (int i = 0; i < congestible.length; i++) {
            means[congestible[i]] = sums[i] / rounds.size();
        }
        return means;
    }

    /**
     * A measure of the regret to come: over the links, the traffic times the square of how far the cost at the mean
     * load is from the price that drivers faced.
     */
    private double mismatch(double[] faced, double[] leftOut, int count) {
        double sum = 0;
        for (int i = 0; i < congestible.length; i++) {
            int link = congestible[i];
            double traffic = Math.max(0, (loadSums[i] - leftOut[i]) / count - game.base(link));
            double error = game.links().cost(link, game.base(link) + traffic) - faced[i];
            sum += traffic * error * error;
        }
        return sum;
    }
}
