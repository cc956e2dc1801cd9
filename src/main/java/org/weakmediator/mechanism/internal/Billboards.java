package org.weakmediator.mechanism.internal;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.spi.MarketMaker;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.Billboard;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.spi.Procedure;
import tools.jackson.databind.JsonNode;

/** Puts a run's public figures together as a {@link Billboard}, under the game's own names. */
final class Billboards {
    private Billboards() {}

    static Billboard notPrivate(String mechanism, Problem problem, Procedure.Outcome result) {
        Procedure.ExactFigures exact = result.published();
        if (exact == null) {
            return new Billboard(mechanism, outcome(result.solved()), false, null, null, null, null, null, null, null);
        }
        double[] noRadius = new double[exact.aggregator().length];
        return of(
                mechanism,
                problem,
                result.solved(),
                exact.aggregator(),
                noRadius,
                new Billboard.Certificate(exact.regret(), 1),
                null);
    }

    static Billboard of(
            String mechanism,
            Problem problem,
            boolean solved,
            double[] aggregator,
            double[] radius,
            Billboard.Certificate certificate,
            @Nullable JsonNode signal) {
        Names names = problem.game().aggregators();
        MarketMaker maker =
                SessionGame.of(problem.game()).map(SessionGame::marketMaker).orElse(null);
        return new Billboard(
                mechanism,
                outcome(solved),
                problem.privacy() != null,
                problem.privacy(),
                names.label(aggregator),
                names.label(radius),
                certificate,
                signal,
                maker == null ? null : names.label(maker.pricesAt(aggregator)),
                maker == null ? null : maker.makerLossBound());
    }

    private static String outcome(boolean solved) {
        return solved ? "solved" : "fallback";
    }
}
