package org.weakmediator.mechanism.tatonnement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PricedGame;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Suggestions;
import org.weakmediator.privacy.Coins;

/** The rounds of tâtonnement: players answer the prices, and the {@link Auctioneer} answers their loads. */
public final class PriceProcess {
    private PriceProcess() {}

    /** A profile near the equilibrium, from the process with no noise. It is not private. Prices must never fall. */
    public static int[] profileWithoutNoise(PricedGame game, Crowd crowd, Checkpoint checkpoint) {
        Network network = new Network(game);
        List<Round> played = run(network, crowd, UnaryOperator.identity(), Pace.of(game, 0), checkpoint);
        PriceAdvice advice = new PriceAdvice(network, new SobolDraws.Keys(1, 2, 3), played);
        return Suggestions.draw(crowd, advice, Coins.seededAndNotPrivate(0), checkpoint);
    }

    /**
     * Returns the played rounds.
     *
     * @param release turns exact loads, in the network's units, into all that the auctioneer hears of the crowd
     */
    static List<Round> run(
            Network network, Crowd crowd, UnaryOperator<long[]> release, Pace pace, Checkpoint checkpoint) {
        PricedGame game = network.game();
        Demand demand = new Demand(network, new Census(crowd, checkpoint), checkpoint);
        Auctioneer auctioneer = new Auctioneer(game, pace);
        List<Round> played = new ArrayList<>();
        double[] loads = new double[network.resources()];
        Round round = new Round(0, new double[network.resources()]);
        for (int t = 0; t < Pace.ROUNDS; t++) {
            long[] heard = release.apply(demand.loads(round, checkpoint));
            Arrays.setAll(loads, k -> game.base(k) + (double) heard[k] * network.unit(k));
            round = auctioneer.answer(loads);
            if (t >= Pace.ROUNDS - pace.playedRounds()) {
                played.add(round);
            }
        }
        return played;
    }
}
