package org.weakmediator.mechanism.internal.tatonnement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.advice.SuggestionSampler;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.steering.CapacityTolls;
import org.weakmediator.mechanism.internal.tatonnement.prices.Auctioneer;
import org.weakmediator.mechanism.internal.tatonnement.prices.PriceSettings;
import org.weakmediator.mechanism.internal.tatonnement.prices.Round;

/**
 * Runs the rounds of tâtonnement, which move the prices towards an equilibrium. In each, {@link Demand} works out the
 * loads that players would make at the present prices, and the {@link Auctioneer} sets new prices from those loads.
 */
public final class PriceProcess {
    private PriceProcess() {}

    /**
     * The last rounds, from which suggestions are drawn. The arrays are by resource, and hold means over those rounds.
     *
     * @param tolls the part of each price that keeps a capacity
     * @param loads the loads as the auctioneer heard them
     */
    record Played(List<Round> rounds, double[] tolls, double[] loads) {}

    /**
     * An action for each seat, near the equilibrium, from the process with no noise. It is not private. No cost in the
     * game may fall as its load grows.
     *
     * @param tollShare α, the share of each resource's externality that is added to its cost
     */
    public static int[] profileWithoutNoise(PricedGame game, Crowd crowd, double tollShare, Checkpoint checkpoint) {
        UseMatrix matrix = new UseMatrix(game);
        Played played = run(
                matrix,
                crowd,
                UnaryOperator.identity(),
                CapacityTolls.none(),
                PriceSettings.of(game, 0),
                tollShare > 0 ? new Tolls(game, tollShare, Double.POSITIVE_INFINITY) : null,
                checkpoint);
        PriceAdvice advice = new PriceAdvice(matrix, new SobolDraws.Keys(1, 2, 3), played.rounds(), null);
        return SuggestionSampler.assign(crowd, advice, checkpoint);
    }

    /**
     * Runs all the rounds, and returns the <em>played</em> ones: the last, from which suggestions are drawn.
     *
     * @param release turns exact loads, in multiples of {@link UseMatrix#unit}, into all that the auctioneer hears of
     *     the crowd
     * @param tolls null for none
     */
    static Played run(
            UseMatrix matrix,
            Crowd crowd,
            UnaryOperator<long[]> release,
            CapacityTolls capacityTolls,
            PriceSettings settings,
            @Nullable Tolls tolls,
            Checkpoint checkpoint) {
        PricedGame game = matrix.game();
        Demand demand = new Demand(matrix, new DistinctTypes(crowd, checkpoint), checkpoint);
        Auctioneer auctioneer = new Auctioneer(game, capacityTolls, settings);
        Played played = new Played(new ArrayList<>(), new double[matrix.resources()], new double[matrix.resources()]);
        double[] loads = new double[matrix.resources()];
        Round round = new Round(0, new double[matrix.resources()]);
        for (int t = 0; t < PriceSettings.ROUNDS; t++) {
            long[] heard = release.apply(demand.loads(round, checkpoint));
            Arrays.setAll(loads, k -> game.base(k) + (double) heard[k] * matrix.unit(k));
            round = auctioneer.answer(loads);
            if (tolls != null) {
                tolls.steer(auctioneer);
            }
            if (t >= PriceSettings.ROUNDS - settings.playedRounds()) {
                played.rounds.add(round);
                for (int k = 0; k < loads.length; k++) {
                    played.tolls[k] += auctioneer.toll(k) / settings.playedRounds();
                    played.loads[k] += loads[k] / settings.playedRounds();
                }
            }
        }

        return played;
    }
}
