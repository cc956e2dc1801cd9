package org.weakmediator.mechanism.internal.tatonnement.network;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.NoiseWeights;
import org.weakmediator.mechanism.internal.tatonnement.routes.Origins;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import org.weakmediator.privacy.internal.NoisySums;

/**
 * Adds privacy noise to the loads of a network's links. docs/mechanisms/networks.md has the proof.
 *
 * <p>A trip uses each link with a chance x from 0 to 1. Call Σ w²·x its <em>length</em>, where w is the link's noise
 * weight. If no permitted trip is longer than ℓ, one report moves the weighted loads by at most √(2ℓ) seats. The loads
 * are divided by that before the noise is added, so the noise itself is the same in every round.
 */
final class LoadRelease {
    private final NetworkGame game;
    private final UnaryOperator<long[]> addNoise;
    private final double sigma;

    /**
     * Some links' loads with noise, their backgrounds included, and the deviation of each one's noise, in the game's
     * units.
     */
    record Noisy(double[] loads, double[] sigmas) {}

    /**
     * @param addNoise adds noise for the {@link #sensitivity}
     * @param sigma the deviation of that noise
     */
    LoadRelease(NetworkGame game, UnaryOperator<long[]> addNoise, double sigma) {
        this.game = game;
        this.addNoise = addNoise;
        this.sigma = sigma;
    }

    /** Spends a stage on so many releases. */
    static LoadRelease paidBy(Stage stage, int releases, NetworkGame game, Ledger ledger) {
        return new LoadRelease(
                game, ledger.gaussian(stage, sensitivity(game), releases)::release, sigma(stage, releases, game));
    }

    /** The deviation of the noise that a stage buys for so many releases, in units. */
    static double sigma(Stage stage, int releases, NetworkGame game) {
        return (double) NoisySums.gaussianSigma(stage, sensitivity(game), releases);
    }

    /**
     * The sensitivity Δ₂: the most that one report moves the numbers that get noise, as a Euclidean distance in units.
     *
     * <p>In exact arithmetic it is one seat. Each load is a sum of products of numbers that are not negative, so its
     * floating-point error is at most a share of it, both before and after the report changes. Then each is rounded.
     */
    static double sensitivity(NetworkGame game) {
        double operations = 2.0 * game.links().size()
                + 4.0 * game.graph().nodes()
                + game.zones().size()
                + Origins.MOST_PARTS
                + 16;
        double error = operations * 0x1p-52;
        return FixedPointAggregator.UNITS_PER_SEAT * (1 + 2 * error * (game.seats() + 1.0))
                + 2 * Math.sqrt(game.links().size());
    }

    /**
     * Releases the loads of some links so many times, and takes the mean.
     *
     * @param units by link, its exact load from the drivers, as {@link TripTable#units} counts them
     * @param squares by link, w², which must lie in {@link NoiseWeights#SQUARES} for these links
     * @param longest ℓ. Like the weights, it must follow from public data alone.
     */
    Noisy release(int[] links, double[] units, double[] squares, double longest, int times) {
        if (!Double.isFinite(longest)
                || !Arrays.stream(links).allMatch(link -> NoiseWeights.SQUARES.contains(squares[link]))) {
            throw new IllegalStateException("The noise weights are out of range, so the sensitivity is not known.");
        }
        double[] scales = new double[links.length];
        Arrays.setAll(scales, i -> Math.sqrt(squares[links[i]] / (2 * Math.max(longest, NoiseWeights.SQUARES.low()))));
        long[] exact = new long[links.length];
        Arrays.setAll(exact, i -> Math.round(units[links[i]] * scales[i]));
        double[] heard = new double[links.length];
        for (int time = 0; time < times; time++) {
            long[] once = addNoise.apply(exact);
            Arrays.setAll(heard, i -> heard[i] + (double) once[i] / times);
        }

        double unit = game.weightRange().high() / FixedPointAggregator.UNITS_PER_SEAT;
        Noisy noisy = new Noisy(new double[links.length], new double[links.length]);
        Arrays.setAll(noisy.loads, i -> game.base(links[i]) + heard[i] * unit / scales[i]);
        Arrays.setAll(noisy.sigmas, i -> sigma / Math.sqrt(times) * unit / scales[i]);
        return noisy;
    }
}
