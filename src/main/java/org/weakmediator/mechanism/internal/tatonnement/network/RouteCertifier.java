package org.weakmediator.mechanism.internal.tatonnement.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.Box;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.RouteProfile;
import org.weakmediator.game.internal.network.TripCosts;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.advice.SignalReader;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.NoiseWeights;
import org.weakmediator.mechanism.internal.tatonnement.routes.Origins;
import org.weakmediator.mechanism.spi.Certifier;
import org.weakmediator.mechanism.spi.Measurement;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;

/**
 * Measures, privately, the loads that the suggested routes add up to, for the billboard and its certificate.
 *
 * <p>A drawn route can be longer than any expected one, so the noise is set by the signal's {@code longestRoute}.
 */
final class RouteCertifier implements Certifier<RouteProfile> {
    private final NetworkGame game;
    private final Stage stage;
    private final double beta;
    private final double[] meanLoads;
    private final double[] squares;
    private final double longestRoute;

    /** @param signal the opened signal of this very run */
    RouteCertifier(NetworkGame game, Stage stage, double beta, Field signal) {
        this.game = game;
        this.stage = stage;
        this.beta = beta;
        meanLoads = SignalReader.numbers(signal.get("meanLoads"), game.links().size());
        squares = SignalReader.numbers(signal.get("noiseWeights"), game.links().size());
        longestRoute = SignalReader.number(signal.get("longestRoute"));
    }

    /**
     * A forecast, from the cheapest routes on empty roads, of how far the box will reach above the true load of a link
     * of weight 1. It is doubled, since the measured load can itself lie that far above the true one.
     */
    static double margin(NetworkGame game, Stage stage, double beta) {
        double longest = TripCosts.of(game, game.links().freeCosts()).mostLinks();
        double seats = Math.sqrt(2 * Math.max(1, longest))
                * LoadRelease.sigma(stage, 1, game)
                / FixedPointAggregator.UNITS_PER_SEAT;
        return 2
                * deviations(game.links().size(), beta)
                * seats
                * game.weightRange().high();
    }

    @Override
    public Measurement measure(
            Crowd crowd, RouteProfile profile, double spareBeta, Ledger ledger, Checkpoint checkpoint) {
        int[] links = IntStream.range(0, squares.length).toArray();
        LoadRelease release = LoadRelease.paidBy(stage, 1, game, ledger);
        return describe(release.release(links, units(crowd, profile, checkpoint), squares, longestRoute, 1), spareBeta);
    }

    /**
     * By link, its exact load from the drivers, as {@link TripTable#units} counts them. This is the only step here that
     * reads reports.
     */
    private double[] units(Crowd crowd, RouteProfile profile, Checkpoint checkpoint) {
        ParallelChunks parts = new ParallelChunks(crowd.rows(), 1 + crowd.rows() / Origins.MOST_PARTS);
        long[] units = parts.sum(checkpoint, (from, to) -> {
            long[] part = new long[squares.length];
            Crowd.Cursor cursor = crowd.cursor();
            for (int row = from; row < to; row++) {
                if (crowd.plays(row)) {
                    long each = TripTable.units(game, cursor.playing(row));
                    for (int seat = crowd.firstSeat(row), end = seat + crowd.count(row); seat < end; seat++) {
                        for (int link : profile.playing(seat)) {
                            part[link] += each;
                        }
                    }
                }
            }
            return part;
        });
        return Arrays.stream(units).asDoubleStream().toArray();
    }

    /**
     * Puts a box around the noisy loads. Within it, a congestible link's published load is its mean over the played
     * rounds, which has far less noise.
     */
    private Measurement describe(LoadRelease.Noisy noisy, double spareBeta) {
        int links = squares.length;
        double deviations = deviations(links, beta - spareBeta);
        // One driver may switch, each was rounded down by less than a unit, and each load was rounded once more.
        double rounding = game.seats() + Math.sqrt(2 * (1 + longestRoute) / NoiseWeights.SQUARES.low());
        double[] leeways = new double[links];
        Arrays.fill(leeways, game.weightRange().high() * (1 + rounding / FixedPointAggregator.UNITS_PER_SEAT));
        Box truth = new Box(new double[links], new double[links]);
        double[] published = new double[links];
        double[] radius = new double[links];
        for (int link = 0; link < links; link++) {
            double load = noisy.loads()[link];
            double reach = deviations * noisy.sigmas()[link] + leeways[link];
            truth.low()[link] = game.aggregatorRange(link).clamp(load - reach);
            truth.high()[link] = game.aggregatorRange(link).clamp(load + reach);
            published[link] = truth.along(link).clamp(game.isCongestible(link) ? meanLoads[link] : load);
            // The last term covers the rounding of a sum of weights, which can pass the end of the range.
            radius[link] =
                    truth.along(link).plus(-published[link]).magnitude() + game.seats() * Math.ulp(truth.high()[link]);
        }
        return new Measurement(published, radius, truth, noisy.loads(), noisy.sigmas(), leeways, spareBeta);
    }

    /** How many deviations of its noise each load stays within, except with this chance in all. */
    private static double deviations(int links, double failure) {
        return Math.sqrt(2 * Math.log(2.0 * links / failure));
    }
}
