package org.weakmediator.game.spi;

import java.util.Locale;
import tools.jackson.databind.JsonNode;

/**
 * The length of one list in a game's JSON, with the server's limit that it counts against.
 *
 * @param path names the list in errors, as {@code game.actions} does
 * @param count how many items the list has
 * @param limit the setting that bounds that count
 */
public record GameSize(String path, long count, Limit limit) {
    /** The settings under {@code mediator.limits} that bound a game. */
    public enum Limit {
        ACTIONS,
        RESOURCES,
        LINKS,
        NODES,
        ZONES,
        ZONE_LINKS,
        SIGNAL_PRICES;

        /** The last part of the setting's name. */
        public String setting() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The length of a field of the game, or 0 when it is not there. */
    public static GameSize of(JsonNode game, String field, Limit limit) {
        return new GameSize("game." + field, game.path(field).size(), limit);
    }
}
