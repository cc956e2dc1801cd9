package org.weakmediator.game;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.weakmediator.game.aggregative.AggregativeGame;
import org.weakmediator.game.congestion.CongestionGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.market.Market;

/** Reads a game of any kind. */
public final class Games {
    /** Past this, sums over a crowd would overflow or lose all meaning. */
    public static final double LARGEST_UTILITY = 1e60;

    private static final Map<String, BiFunction<Field, Integer, DescribedGame>> KINDS = new TreeMap<>(Map.of(
            "congestion", CongestionGame::read,
            "market", Market::read,
            "anonymous", AggregativeGame::readAnonymous,
            "aggregative", AggregativeGame::read));

    private Games() {}

    /** Reads the {@code game} of a session, and writes its defaults into that JSON. */
    public static DescribedGame read(Field field, int seats) {
        String kind = field.get("kind").oneOf(KINDS.keySet());
        if (field.get("unit").isPresent()) {
            field.get("unit").text();
        }
        DescribedGame game = Objects.requireNonNull(KINDS.get(kind)).apply(field, seats);
        field.refuseUnknown();
        if (!(game.lipschitz() < LARGEST_UTILITY && game.stakes() < LARGEST_UTILITY)) {
            throw field.invalid("has curves too steep to compute with when all seats crowd together; flatten them");
        }
        return game;
    }
}
