package org.weakmediator.game.internal.kinds;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.weakmediator.game.internal.Registries;
import org.weakmediator.game.internal.kinds.aggregative.AggregativeKind;
import org.weakmediator.game.internal.kinds.congestion.CongestionKind;
import org.weakmediator.game.internal.kinds.market.MarketKind;
import org.weakmediator.game.internal.kinds.network.NetworkKind;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.GameKind;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.game.spi.SessionGame;
import tools.jackson.databind.JsonNode;

/** The registry of the kinds of game. It reads a game from JSON by handing it to the kind that the JSON names. */
public final class GameKinds {
    private static final List<GameKind> BUILT_IN = List.of(
            // One line for each kind.
            new CongestionKind(),
            new MarketKind(),
            new NetworkKind(),
            AggregativeKind.ANONYMOUS,
            AggregativeKind.GENERAL);

    private static final Map<String, GameKind> BY_ID =
            new TreeMap<>(Registries.load(GameKind.class, BUILT_IN, GameKind::id));

    private GameKinds() {}

    /** The names that {@code game.kind} may give, in alphabetical order. */
    public static List<String> ids() {
        return List.copyOf(BY_ID.keySet());
    }

    /**
     * The lengths of a game's lists, by {@link GameKind#sizes}. Empty for an unknown kind, which {@link #read} will
     * refuse.
     */
    public static List<GameSize> sizes(JsonNode game) {
        GameKind kind = BY_ID.get(game.path("kind").stringValue(""));
        return kind == null ? List.of() : kind.sizes(game);
    }

    /** Reads the {@code game} of a session, and writes its defaults into that JSON. */
    public static SessionGame read(Field field, int seats) {
        String kind = field.get("kind").oneOf(BY_ID.keySet());
        if (field.get("unit").isPresent()) {
            field.get("unit").text();
        }
        SessionGame game = Objects.requireNonNull(BY_ID.get(kind)).read(field, seats);
        field.refuseUnknown();
        // A game with no list checks its own curves, since its stakes can take a search to find.
        boolean listed = game.actions().size() > 0;
        if (listed
                && !(game.lipschitz() < SessionGame.LARGEST_UTILITY && game.stakes() < SessionGame.LARGEST_UTILITY)) {
            throw field.invalid("has curves too steep to compute with when all seats crowd together; flatten them");
        }
        return game;
    }
}
