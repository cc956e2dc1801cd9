package org.weakmediator.mechanism.tatonnement;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PricedGame;
import org.weakmediator.game.Range;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Advice;
import org.weakmediator.mechanism.Certifier;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Figures;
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
        pace = Pace.of(game, (double) NoisySums.gaussianSigma(prices, sensitivity, Pace.ROUNDS) / Meter.SEAT);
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
                        sensitivity / Meter.SEAT * seats().high(),
                        "loadNoise",
                        pace.sigma() * seats().high(),
                        "loadError",
                        pace.loadError() * seats().high()),
                noiseShare() > TOO_NOISY,
                List.of(noiseNote() + drawingNote()));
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
        Range errors = seats().times(pace.loadError());
        String size = Figures.plain(errors.high(), 2);
        String least = Figures.plain(errors.low(), 2);
        String note = "Privacy noise will typically move each load by about "
                + (least.equals(size) ? size : least + " to " + size + ", in proportion to that resource's largest use")
                + ".";
        Range weights = network.game().weightRange();
        String share = " That is " + Figures.plain(100 * noiseShare(), 2) + "% of a typical load";
        return noiseShare() == 0
                ? note
                : note
                        + share
                        + (weights.width() == 0
                                ? "."
                                : " if every player has the heaviest weight, and "
                                        + Figures.plain(100 * noiseShare() * weights.high() / weights.low(), 2)
                                        + "% if the lightest.");
    }

    /** Unless like players sit together, their draws add up as independent coins would. */
    private String drawingNote() {
        double error = Math.sqrt(network.game().seats()) / 2;
        return error <= pace.loadError() || seats().high() == 0
                ? ""
                : " If many players are undecided, drawing their suggestions can move a load by up to about "
                        + Figures.plain(error * seats().high(), 2) + " more.";
    }

    /** The least and the most that the heaviest seat adds to a resource by its largest use, over those in use. */
    private Range seats() {
        return IntStream.range(0, network.resources())
                .mapToDouble(k -> network.game().influenceRange(k).magnitude())
                .filter(seat -> seat > 0)
                .mapToObj(seat -> new Range(seat, seat))
                .reduce(Range::including)
                .orElse(Range.ZERO);
    }

    /** The noise over the mean load if every seat came at the heaviest weight and spread evenly over the actions. */
    private double noiseShare() {
        double typical = network.typicalLoad();
        return typical == 0 ? 0 : pace.loadError() / typical;
    }
}
