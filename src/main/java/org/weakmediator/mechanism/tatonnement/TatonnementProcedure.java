package org.weakmediator.mechanism.tatonnement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PricedGame;
import org.weakmediator.mechanism.Advice;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Certifier;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Procedure;
import org.weakmediator.privacy.Ledger;
import org.weakmediator.privacy.NoisySums;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import tools.jackson.databind.JsonNode;

/** Publishes noisy expected loads round by round. The proof is in docs/mechanisms/tatonnement.md. */
final class TatonnementProcedure implements Procedure.Private {
    private static final int ROUNDS = 300;

    /** Prices settle during these, and no player acts on them. */
    private static final int SETTLING_ROUNDS = 120;

    private final PricedGame game;
    private final Network network;
    private final double beta;
    private final double sensitivity;
    private final Stage prices;
    private final Stage certificate;

    TatonnementProcedure(Problem problem, PricedGame game) {
        this.game = game;
        network = new Network(game);
        beta = problem.beta();
        sensitivity = network.sensitivity();
        PrivacyBudget budget = Objects.requireNonNull(problem.privacy());
        Stage whole = Stage.concentrated("whole", budget, 1);
        prices = whole.part("prices", 1 - Certifier.SHARE);
        certificate = whole.part(Certifier.STAGE, Certifier.SHARE);
    }

    @Override
    public Promises promises() {
        return new Promises(
                null,
                null,
                null,
                Map.of("rounds", ROUNDS, "loadSensitivity", sensitivity * network.unit(), "loadNoise", sigma()));
    }

    @Override
    public @Nullable Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        return null;
    }

    @Override
    public List<Stage> stages() {
        return List.of(prices, certificate);
    }

    @Override
    public Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint) {
        Demand demand = new Demand(network, new Census(crowd));
        NoisySums noise = ledger.gaussian(prices, sensitivity, ROUNDS);
        Auctioneer auctioneer = new Auctioneer(game, sigma());
        List<PriceAdvice.Round> published = new ArrayList<>();
        double[] loads = new double[network.resources()];
        for (int round = 0; round < ROUNDS; round++) {

            long[] noisy = noise.release(demand.loads(auctioneer.total(), auctioneer.prices(), checkpoint));
            Arrays.setAll(loads, k -> game.base(k) + (double) noisy[k] * network.unit());
            auctioneer.hear(loads);
            if (round >= SETTLING_ROUNDS) {
                published.add(new PriceAdvice.Round(auctioneer.total(), auctioneer.prices()));
            }
        }
        return new Broadcast(
                true,
                new PriceAdvice.Signal(
                        PriceAdvice.Signal.VERSION, ledger.publicFraction(), ledger.publicFraction(), published));
    }

    @Override
    public Advice read(JsonNode signal) {
        return new PriceAdvice(network, beta, signal);
    }

    /** In the game's units. */
    private double sigma() {
        return (double) NoisySums.gaussianSigma(prices, sensitivity, ROUNDS) * network.unit();
    }
}
