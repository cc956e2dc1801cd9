package org.weakmediator.mechanism.internal.tatonnement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.advice.SuggestionSampler;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.tatonnement.prices.Auctioneer;
import org.weakmediator.mechanism.internal.tatonnement.prices.PriceSettings;
import org.weakmediator.mechanism.internal.tatonnement.prices.Round;

/** The rounds of tâtonnement: players answer the prices, and the {@link Auctioneer} answers their loads. */
public final class PriceProcess {
    private PriceProcess() {}

    /** A profile near the equilibrium, from the process with no noise. It is not private. Prices must never fall. */
    public static int[] profileWithoutNoise(PricedGame game, Crowd crowd, Checkpoint checkpoint) {
        UseMatrix matrix = new UseMatrix(game);
        List<Round> played = run(matrix, crowd, UnaryOperator.identity(), PriceSettings.of(game, 0), checkpoint);
        PriceAdvice advice = new PriceAdvice(matrix, new SobolDraws.Keys(1, 2, 3), played);
        return SuggestionSampler.assign(crowd, advice, checkpoint);
    }

    /**
     * Returns the played rounds.
     *
     * @param release turns exact loads, in the network's units, into all that the auctioneer hears of the crowd
     */
    static List<Round> run(
            UseMatrix matrix,
            Crowd crowd,
            UnaryOperator<long[]> release,
            PriceSettings settings,
            Checkpoint checkpoint) {
        PricedGame game = matrix.game();
        Demand demand = new Demand(matrix, new DistinctTypes(crowd, checkpoint), checkpoint);
        Auctioneer auctioneer = new Auctioneer(game, settings);
        List<Round> played = new ArrayList<>();
        double[] loads = new double[matrix.resources()];
        Round round = new Round(0, new double[matrix.resources()]);
        for (int t = 0; t < PriceSettings.ROUNDS; t++) {
            long[] heard = release.apply(demand.loads(round, checkpoint));
            Arrays.setAll(loads, k -> game.base(k) + (double) heard[k] * matrix.unit(k));
            round = auctioneer.answer(loads);
            if (t >= PriceSettings.ROUNDS - settings.playedRounds()) {
                played.add(round);
            }
        }
        return played;
    }
}
