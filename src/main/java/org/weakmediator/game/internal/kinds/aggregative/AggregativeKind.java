package org.weakmediator.game.internal.kinds.aggregative;

import java.util.List;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.GameKind;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.game.spi.SessionGame;
import tools.jackson.databind.JsonNode;

/** The {@code anonymous} and {@code aggregative} kinds of game, as docs/games/aggregative.md describes them. */
public enum AggregativeKind implements GameKind {
    /** Each action is a dimension too, whose mean is the share of seats that play it. */
    ANONYMOUS("anonymous", "actions", "Share of seats"),
    /** The game names its dimensions, and what each action adds to them. */
    GENERAL("aggregative", "dimensions", "Aggregator");

    private final String id;
    private final String dimensionsField;
    private final String aggregatorHeading;

    AggregativeKind(String id, String dimensionsField, String aggregatorHeading) {
        this.id = id;
        this.dimensionsField = dimensionsField;
        this.aggregatorHeading = aggregatorHeading;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public List<GameSize> sizes(JsonNode game) {
        return List.of(
                GameSize.of(game, "actions", GameSize.Limit.ACTIONS),
                GameSize.of(game, dimensionsField, GameSize.Limit.RESOURCES));
    }

    @Override
    public SessionGame read(Field game, int seats) {
        return this == GENERAL ? AggregativeGame.readGeneral(game, seats) : AggregativeGame.readAnonymous(game, seats);
    }

    String aggregatorHeading() {
        return aggregatorHeading;
    }
}
