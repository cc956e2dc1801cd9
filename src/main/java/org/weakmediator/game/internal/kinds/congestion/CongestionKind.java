package org.weakmediator.game.internal.kinds.congestion;

import java.util.List;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.GameKind;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.game.spi.SessionGame;
import tools.jackson.databind.JsonNode;

/** The {@code congestion} kind of game, as docs/games/congestion.md describes it. */
public final class CongestionKind implements GameKind {
    static final String ID = "congestion";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<GameSize> sizes(JsonNode game) {
        return List.of(
                GameSize.of(game, "actions", GameSize.Limit.ACTIONS),
                GameSize.of(game, "resources", GameSize.Limit.RESOURCES));
    }

    @Override
    public SessionGame read(Field game, int seats) {
        return CongestionGame.read(game, seats);
    }
}
