package org.weakmediator.extension;

import java.util.List;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.GameKind;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.game.spi.SessionGame;
import tools.jackson.databind.JsonNode;

/** A toy kind of game, {@code {"kind": "ring", "stops": [...]}}. The product knows nothing of it. */
public final class RingKind implements GameKind {
    @Override
    public String id() {
        return "ring";
    }

    @Override
    public List<GameSize> sizes(JsonNode game) {
        return List.of(GameSize.of(game, "stops", GameSize.Limit.RESOURCES));
    }

    @Override
    public SessionGame read(Field game, int seats) {
        return new RingGame(seats, Field.names(game.get("stops").items()));
    }
}
