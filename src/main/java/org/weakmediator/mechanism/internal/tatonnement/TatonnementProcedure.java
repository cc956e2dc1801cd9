package org.weakmediator.mechanism.internal.tatonnement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.ActionAdvice;
import org.weakmediator.mechanism.internal.advice.ActionCertifier;
import org.weakmediator.mechanism.internal.advice.BoundQuantile;
import org.weakmediator.mechanism.internal.advice.SignalReader;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.steering.CapacityNotes;
import org.weakmediator.mechanism.internal.steering.PriceObjectives;
import org.weakmediator.mechanism.internal.tatonnement.prices.PriceSettings;
import org.weakmediator.mechanism.internal.tatonnement.prices.Round;
import org.weakmediator.mechanism.spi.Certifier;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.Replay;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import org.weakmediator.privacy.internal.NoisySums;
import tools.jackson.databind.JsonNode;

/**
 * Runs {@code tatonnement} privately: the rounds of {@link PriceProcess}, with Gaussian noise on every round's expected
 * loads. Its signal is the last rounds' prices, and the keys from which {@link SobolDraws} makes each seat's random
 * numbers. The proof is in docs/mechanisms/tatonnement.md.
 */
final class TatonnementProcedure implements Procedure.Private<ActionProfile> {
    private final Problem problem;
    private final UseMatrix matrix;
    private final double sensitivity;
    private final Stage prices;
    private final Stage certificate;
    private final Stage mostPlayers;
    private final PriceSettings settings;
    private final ResourceMargins resources;

    TatonnementProcedure(Problem problem, PricedGame game) {
        this.problem = problem;
        matrix = new UseMatrix(PriceObjectives.penalised(problem, game));
        sensitivity = matrix.sensitivity();
        PrivacyBudget budget = Objects.requireNonNull(problem.privacy());
        Stage whole = Stage.concentrated("whole", budget, 1);
        prices = whole.part("prices", 1 - ActionCertifier.SHARE - BoundQuantile.SHARE_OF_RHO);
        certificate = whole.part(ActionCertifier.STAGE, ActionCertifier.SHARE);
        mostPlayers = whole.part(BoundQuantile.STAGE, BoundQuantile.SHARE_OF_RHO);
        settings = PriceSettings.of(
                game,
                (double) NoisySums.gaussianSigma(prices, sensitivity, PriceSettings.ROUNDS)
                        / FixedPointAggregator.UNITS_PER_SEAT);
        resources = new ResourceMargins(game, problem.beta(), settings);
    }

    @Override
    public Promises promises() {
        NoiseForecast noise = new NoiseForecast(matrix, settings);
        double seatLoad = noise.seatLoads().high();
        Map<String, Number> parameters =
                new HashMap<>(CapacityNotes.parameters(problem.game(), resources.margins(), resources::margin));
        parameters.put("rounds", PriceSettings.ROUNDS);
        parameters.put("loadSensitivity", sensitivity / FixedPointAggregator.UNITS_PER_SEAT * seatLoad);
        parameters.put("loadNoise", settings.sigma() * seatLoad);
        parameters.put("loadError", settings.loadError() * seatLoad);
        List<String> notes = new ArrayList<>(List.of(noise.describe()));
        notes.addAll(CapacityNotes.withMargins(problem.game(), resources.margins(), resources::margin));
        notes.addAll(PriceObjectives.notes(problem));
        return new Promises(null, null, null, parameters, noise.isTooNoisy(), notes);
    }

    @Override
    public @Nullable Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        return null;
    }

    @Override
    public List<Stage> stages() {
        return List.of(prices, certificate, mostPlayers);
    }

    @Override
    public Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint) {
        NoisySums noise = ledger.gaussian(prices, sensitivity, PriceSettings.ROUNDS);
        boolean tolled = problem.objective() instanceof Objective.TotalCost && problem.tolerance() > 0;
        Tolls tolls = tolled ? new Tolls(matrix.game(), 1, problem.tolerance()) : null;
        PriceProcess.Played played = PriceProcess.run(
                matrix, crowd, noise::release, resources.tolls(problem.tolerance()), settings, tolls, checkpoint);
        SobolDraws.Keys keys = SobolDraws.Keys.draw(ledger::publicFraction);
        return new Broadcast(
                true,
                hasCapacities()
                        ? new PriceAdvice.Signal(
                                PriceAdvice.Signal.WITH_CAPACITIES,
                                keys,
                                played.rounds(),
                                played.tolls(),
                                played.loads())
                        : new PriceAdvice.Signal(PriceAdvice.Signal.VERSION, keys, played.rounds(), null, null));
    }

    @Override
    public Certifier<ActionProfile> certifier(JsonNode signal) {
        ActionCertifier certifier = new ActionCertifier(problem, stages());
        return hasCapacities()
                ? new CapacityCertifier(
                        certifier, resources, SignalReader.numbers(open(signal).get("meanLoads"), matrix.resources()))
                : certifier;
    }

    @Override
    public ActionAdvice read(JsonNode published) {
        Field signal = open(published);
        return new PriceAdvice(
                matrix,
                SobolDraws.Keys.read(signal.get("keys")),
                Round.readAll(signal, matrix.resources()),
                hasCapacities() ? SignalReader.numbers(signal.get("tolls"), matrix.resources()) : null);
    }

    @Override
    public Replay replay(JsonNode published) {
        Field signal = open(published);
        return SignalReader.version(signal) == 1 ? new FirstVersionReplay(matrix, signal) : read(published);
    }

    private Field open(JsonNode signal) {
        return SignalReader.open(
                signal, hasCapacities() ? PriceAdvice.Signal.WITH_CAPACITIES : PriceAdvice.Signal.VERSION);
    }

    private boolean hasCapacities() {
        return !matrix.game().capacities().isEmpty();
    }
}
