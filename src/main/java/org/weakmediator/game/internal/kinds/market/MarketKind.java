package org.weakmediator.game.internal.kinds.market;

import java.util.List;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.GameKind;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.game.spi.SessionGame;
import tools.jackson.databind.JsonNode;

/** The {@code market} kind of game, as docs/games/market.md describes it. */
public final class MarketKind implements GameKind {
    static final String ID = "market";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<GameSize> sizes(JsonNode game) {
        // Its one list, the securities, has a small limit of its own.
        return List.of();
    }

    @Override
    public SessionGame read(Field game, int seats) {
        return Market.read(game, seats);
    }
}
