package org.weakmediator.extension;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.Box;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.SignalReader;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.mechanism.spi.Certifier;
import org.weakmediator.mechanism.spi.Measurement;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import org.weakmediator.privacy.internal.NoisySums;
import tools.jackson.databind.JsonNode;

/** A toy private mechanism for rings. It publishes the unmediated loads with noise, and each player avoids them. */
public final class Forecast implements Mechanism {
    @Override
    public String id() {
        return "forecast";
    }

    @Override
    public boolean isPrivate() {
        return true;
    }

    @Override
    public boolean needsActionList() {
        return false;
    }

    @Override
    public String objection(Problem problem) {
        return problem.game() instanceof RingGame ? null : "it takes only rings";
    }

    @Override
    public Procedure calibrate(Problem problem) {
        return new Calibrated(
                (RingGame) problem.game(),
                problem.beta(),
                Stage.pure("forecast", problem.privacy(), 0.5),
                Stage.pure("certificate", problem.privacy(), 0.5));
    }

    record Signal(int version, long[] loads) {}

    private record Calibrated(RingGame game, double beta, Stage forecast, Stage certificate)
            implements Procedure.Private<RouteProfile> {
        @Override
        public Promises promises() {
            return new Promises(null, null, null, Map.of(), false, List.of());
        }

        @Override
        public Double regretBoundAt(int seats, PrivacyBudget privacy) {
            return null;
        }

        @Override
        public List<Stage> stages() {
            return List.of(forecast, certificate);
        }

        @Override
        public Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint) {
            return new Broadcast(
                    true,
                    new Signal(
                            1,
                            ledger.laplace(forecast, links())
                                    .release(game.unmediatedProfile(crowd).loads())));
        }

        @Override
        public Advice<RouteProfile> read(JsonNode signal) {
            return new Avoidance(
                    game, SignalReader.numbers(SignalReader.open(signal, 1).get("loads")));
        }

        @Override
        public Certifier<RouteProfile> certifier(JsonNode signal) {
            return (crowd, profile, spareBeta, ledger, checkpoint) -> {
                double[] noisy = Arrays.stream(
                                ledger.laplace(certificate, links()).release(profile.loads()))
                        .asDoubleStream()
                        .toArray();
                double radius = NoisySums.laplaceScale(certificate, links()) * Math.log(links() / beta) + 1;
                Box truth = new Box(
                        Arrays.stream(noisy).map(load -> load - radius - 1).toArray(),
                        Arrays.stream(noisy).map(load -> load + radius + 1).toArray());
                return new Measurement(noisy, everywhere(radius), truth, noisy, null, everywhere(1), spareBeta);
            };
        }

        /** Also the L1 sensitivity of the loads, since a seat moves each by at most 1. */
        private int links() {
            return game.dimensions().size();
        }

        private double[] everywhere(double number) {
            return DoubleStream.generate(() -> number).limit(links()).toArray();
        }
    }

    private record Avoidance(RingGame game, double[] loads) implements Advice<RouteProfile> {
        @Override
        public Map<String, Double> distribution(PlayerType type, int seat) {
            return Map.of(game.describe(game.cheaperRoute(type, loads)), 1.0);
        }

        @Override
        public RouteProfile emptyProfile() {
            return game.emptyProfile();
        }

        @Override
        public Drawer<RouteProfile> drawer(int maxOptions, Coins coins) {
            return (type, firstSeat, count, profile) -> profile.fill(firstSeat, count, game.cheaperRoute(type, loads));
        }

        @Override
        public double regretBound(Measurement measured) {
            return IntStream.range(0, loads.length)
                            .mapToDouble(k ->
                                    measured.truth().along(k).plus(-loads[k]).magnitude())
                            .sum()
                    / game.seats();
        }
    }
}
