package org.weakmediator.mechanism.tatonnement;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PricedGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Advice;
import org.weakmediator.mechanism.Certifier;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Figures;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Procedure;
import org.weakmediator.mechanism.Replay;
import org.weakmediator.mechanism.Signals;
import org.weakmediator.privacy.Ledger;
import org.weakmediator.privacy.NoisySums;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import tools.jackson.databind.JsonNode;

/** Publishes noisy expected loads round by round. The proof is in docs/mechanisms/tatonnement.md. */
final class TatonnementProcedure implements Procedure.Private {
    /** Noise beyond this share of a typical load makes the advice rough. */
    private static final double TOO_NOISY = 0.05;

    private final Network network;

    private final double sensitivity;
    private final Stage prices;
    private final Stage certificate;
    private final Pace pace;

    TatonnementProcedure(Problem problem, PricedGame game) {

        network = new Network(game);

        sensitivity = network.sensitivity();
        PrivacyBudget budget = Objects.requireNonNull(problem.privacy());
        Stage whole = Stage.concentrated("whole", budget, 1);
        prices = whole.part("prices", 1 - Certifier.SHARE);
        certificate = whole.part(Certifier.STAGE, Certifier.SHARE);
        pace = Pace.of(game, (double) NoisySums.gaussianSigma(prices, sensitivity, Pace.ROUNDS) * network.unit());
    }

    @Override
    public Promises promises() {
        return new Promises(
                null,
                null,
                null,
                Map.of(
                        "rounds",
                        Pace.ROUNDS,
                        "loadSensitivity",
                        sensitivity * network.unit(),
                        "loadNoise",
                        pace.sigma(),
                        "loadError",
                        pace.loadError()),
                noiseShare() > TOO_NOISY,
                List.of(noiseNote()));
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
        NoisySums noise = ledger.gaussian(prices, sensitivity, Pace.ROUNDS);
        List<Round> played = PriceProcess.run(network, crowd, noise::release, pace, checkpoint);
        SobolDraws.Keys keys = SobolDraws.Keys.draw(ledger::publicFraction);
        return new Broadcast(true, new PriceAdvice.Signal(PriceAdvice.Signal.VERSION, keys, played));
    }

    @Override
    public Advice read(JsonNode published) {
        Field signal = Signals.open(published, PriceAdvice.Signal.VERSION);
        return new PriceAdvice(
                network, SobolDraws.Keys.read(signal.get("keys")), Round.readAll(signal, network.resources()));
    }

    @Override
    public Replay replay(JsonNode published) {
        Field signal = Signals.open(published, PriceAdvice.Signal.VERSION);
        return Signals.version(signal) == 1 ? new FirstVersionReplay(network, signal) : read(published);
    }

    private String noiseNote() {
        return "Privacy noise will typically move each load by about " + Figures.plain(pace.loadError(), 2)
                + "."
                + (noiseShare() == 0
                        ? ""
                        : " That is " + Figures.plain(100 * noiseShare(), 2) + "% of a typical load.");
    }

    /** The noise over the mean load if every seat came at the heaviest weight and spread evenly over the actions. */
    private double noiseShare() {
        double typical = network.typicalLoad();
        return typical == 0 ? 0 : pace.loadError() / typical;
    }
}
