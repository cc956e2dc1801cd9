package org.weakmediator.mechanism.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.game.spi.MarketMaker;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.Billboard;
import org.weakmediator.mechanism.Problem;
import tools.jackson.databind.JsonNode;

/** Puts a run's public figures together as a {@link Billboard}, under the game's own names. */
final class Billboards {
    private Billboards() {}

    /** The billboard of a mechanism that publishes no figures. */
    static Billboard bare(String mechanism, boolean solved) {
        return new Billboard(mechanism, outcome(solved), false, null, null, null, null, null, null, null);
    }

    static Billboard of(
            String mechanism,
            Problem problem,
            boolean solved,
            PublishedLoads published,
            Billboard.MostPlayers mostPlayers,
            @Nullable JsonNode signal) {
        Names names = problem.game().aggregators();
        MarketMaker maker =
                SessionGame.of(problem.game()).map(SessionGame::marketMaker).orElse(null);
        Capacities capacities = Capacities.of(problem.game());
        Map<String, Double> tolls = new LinkedHashMap<>();
        List<String> overCapacity = new ArrayList<>();
        for (int k : capacities.limited()) {
            tolls.put(names.get(k), published.tolls()[k]);
            if (!capacities.fits(k, published.aggregator()[k])) {
                overCapacity.add(names.get(k));
            }
        }
        return new Billboard(
                mechanism,
                outcome(solved),
                published.isPrivate(),
                problem.privacy(),
                names.label(published.aggregator()),
                names.label(published.radius()),
                new Billboard.Certificate(
                        published.mostRegret(), published.isPrivate() ? 1 - problem.beta() : 1, mostPlayers),
                signal,
                maker == null ? null : names.label(maker.pricesAt(published.aggregator())),
                maker == null ? null : maker.makerLossBound(),
                capacities.isEmpty() ? null : tolls,
                capacities.isEmpty() ? null : overCapacity);
    }

    private static String outcome(boolean solved) {
        return solved ? "solved" : "fallback";
    }
}
