package org.weakmediator.mechanism.internal.tatonnement.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.RouteProfile;
import org.weakmediator.game.internal.network.TripCosts;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.ActionCertifier;
import org.weakmediator.mechanism.internal.advice.BoundQuantile;
import org.weakmediator.mechanism.internal.advice.SignalReader;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.numeric.NumberText;
import org.weakmediator.mechanism.internal.steering.CapacityMargins;
import org.weakmediator.mechanism.internal.steering.CapacityNotes;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.LinkAuctioneer;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.mechanism.spi.Certifier;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.RunMemory;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import tools.jackson.databind.JsonNode;

/**
 * Runs {@code tatonnement} on a road network, with Gaussian noise on every round's expected loads. Routes are found in
 * the graph, and never listed. The proof is in docs/mechanisms/networks.md.
 */
public final class NetworkProcedure implements Procedure.Private<RouteProfile> {
    /**
     * The bytes that one published price takes. It is held as a long three times, as a node of a JSON tree, and as text
     * in up to three buffers.
     */
    private static final int BYTES_PER_PRICE = 3 * 8 + 28 + 3 * 6;

    /** The bytes for each link and each node that the rounds hold, on all cores together. */
    private static final int BYTES_PER_LINK_OR_NODE = 1000;

    /** The bytes for each pair of zones in the {@link TripTable}. */
    private static final int BYTES_PER_PAIR = Integer.BYTES + Double.BYTES;

    /**
     * The share of the budget that the certificate takes. Its error adds up along a route, so it takes more than in
     * other games.
     */
    private static final double CERTIFICATE_SHARE = 0.15;

    /** Noise beyond this share of a typical load makes the advice rough. */
    private static final double TOO_NOISY = 0.05;

    private final Problem problem;
    private final NetworkGame game;
    private final Stage prices;
    private final Stage certificate;
    private final Stage mostPlayers;
    private final CapacityMargins margins;

    public NetworkProcedure(Problem problem, NetworkGame game) {
        this.problem = problem;
        this.game = game;
        Stage whole = Stage.concentrated("whole", Objects.requireNonNull(problem.privacy()), 1);
        prices = whole.part("prices", 1 - CERTIFICATE_SHARE - BoundQuantile.SHARE_OF_RHO);
        certificate = whole.part(ActionCertifier.STAGE, CERTIFICATE_SHARE);
        mostPlayers = whole.part(BoundQuantile.STAGE, BoundQuantile.SHARE_OF_RHO);
        margins = new CapacityMargins(game, problem.beta());
    }

    /** The most prices that the signal holds. */
    public static long signalPrices(NetworkGame game) {
        return (long) LinkAuctioneer.PLAYED_RELEASES * game.links().size();
    }

    public static RunMemory memory(NetworkGame game) {
        long zones = game.zones().size();
        long nodes = game.graph().nodes();
        long rounds = zones * (nodes + game.links().size()) * Integer.BYTES
                + Math.min(zones * zones, game.seats()) * BYTES_PER_PAIR
                + (game.links().size() + nodes) * BYTES_PER_LINK_OR_NODE;
        return new RunMemory(type -> 0, rounds, signalPrices(game) * BYTES_PER_PRICE);
    }

    /** The noise is forecast from the cheapest routes on empty roads. Each round sets its own. */
    @Override
    public Promises promises() {
        TripCosts trips = TripCosts.of(game, game.links().freeCosts());
        double seatLoad = game.weightRange().high();
        double sensitivity = seatLoad * Math.sqrt(2 * Math.max(1, trips.mostLinks()));
        double noise = sensitivity
                * LoadRelease.sigma(prices, LinkAuctioneer.RELEASES, game)
                / FixedPointAggregator.UNITS_PER_SEAT;
        double error = noise / Math.sqrt(LinkAuctioneer.PLAYED_RELEASES);
        int congestible = game.congestibleLinks().length;
        double share = error * congestible / (seatLoad * game.seats() * Math.max(1, trips.meanLinks()));
        String note = "Privacy noise will typically move each link's load by about " + NumberText.plain(error, 2)
                + ". That is " + NumberText.plain(100 * share, 2)
                + "% of a typical load, if every seat travels and all trips are equally popular.";
        Map<String, Number> parameters =
                new HashMap<>(CapacityNotes.parameters(game, margins, link -> margins.margin(link, error)));
        parameters.putAll(Map.of(
                "rounds",
                LinkAuctioneer.RELEASES,
                "loadSensitivity",
                sensitivity,
                "loadNoise",
                noise,
                "loadError",
                error));
        List<String> notes = new ArrayList<>(congestible == 0 ? List.of() : List.of(note));
        notes.addAll(CapacityNotes.withMargins(game, margins, link -> margins.margin(link, error)));
        return new Promises(null, null, null, parameters, share > TOO_NOISY, notes);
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
        double tolerance = problem.objective() instanceof Objective.TotalCost ? problem.tolerance() : 0;
        LoadRelease release = LoadRelease.paidBy(prices, LinkAuctioneer.RELEASES, game, ledger);
        SobolDraws.Keys keys = SobolDraws.Keys.draw(ledger::publicFraction);
        return new Broadcast(
                true,
                new NetworkRounds(game, tolerance, margins)
                        .run(
                                new TripTable(game, crowd, checkpoint),
                                release,
                                keys,
                                RouteCertifier.margin(game, certificate, problem.beta()),
                                checkpoint));
    }

    @Override
    public Advice<RouteProfile> read(JsonNode published) {
        Field signal = open(published);
        return new RouteAdvice(
                game,
                SobolDraws.Keys.read(signal.get("keys")),
                RouteSignal.readRounds(signal, game.links().size()),
                game.capacities().isEmpty()
                        ? null
                        : SignalReader.numbers(signal.get("tolls"), game.links().size()));
    }

    @Override
    public Certifier<RouteProfile> certifier(JsonNode signal) {
        return new RouteCertifier(game, certificate, problem.beta(), open(signal));
    }

    private Field open(JsonNode signal) {
        return SignalReader.open(
                signal, game.capacities().isEmpty() ? RouteSignal.VERSION : RouteSignal.WITH_CAPACITIES);
    }
}
