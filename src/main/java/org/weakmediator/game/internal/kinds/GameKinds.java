package org.weakmediator.game.internal.kinds;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.internal.kinds.aggregative.AggregativeGame;
import org.weakmediator.game.internal.kinds.congestion.CongestionGame;
import org.weakmediator.game.internal.kinds.market.Market;
import org.weakmediator.game.json.Field;

/** Reads a game of any kind. */
public final class GameKinds {
    /** Past this, sums over a crowd would overflow or lose all meaning. */
    public static final double LARGEST_UTILITY = 1e60;

    private static final Map<String, BiFunction<Field, Integer, DescribedGame>> KINDS = new TreeMap<>(Map.of(
            "congestion", CongestionGame::read,
            "market", Market::read,
            "anonymous", AggregativeGame::readAnonymous,
            "aggregative", AggregativeGame::read));

    private GameKinds() {}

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
