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
import org.weakmediator.mechanism.Meter;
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
        pace = Pace.of(game, (double) NoisySums.gaussianSigma(prices, sensitivity, Pace.ROUNDS) / Meter.SEAT);
    }

    @Override
    public Promises promises() {
        NoiseOutlook noise = new NoiseOutlook(network, pace);
        double seat = noise.seatLoads().high();
        Map<String, Number> parameters = Map.of(
                "rounds", Pace.ROUNDS,
                "loadSensitivity", sensitivity / Meter.SEAT * seat,
                "loadNoise", pace.sigma() * seat,
                "loadError", pace.loadError() * seat);
        return new Promises(null, null, null, parameters, noise.isTooNoisy(), List.of(noise.describe()));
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
}
