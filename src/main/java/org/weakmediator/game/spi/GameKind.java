package org.weakmediator.game.spi;

import java.util.List;
import org.weakmediator.game.json.Field;
import tools.jackson.databind.JsonNode;

/**
 * One value of a session's {@code game.kind}, such as {@code congestion}: how to measure and read such a game.
 *
 * <p>A kind is registered by a line in {@code GameKinds}, or from outside the project by a line in
 * {@code META-INF/services}.
 */
public interface GameKind {
    /** The name that {@code game.kind} gives. */
    String id();

    /**
     * Counts the lists that a server limits, so that a game that is too large is refused before it is built.
     *
     * @param game not yet checked, so any field may be missing or of the wrong type
     */
    List<GameSize> sizes(JsonNode game);

    /** Reads the fields of its own, and writes their defaults into the JSON. The caller refuses the unknown ones. */
    SessionGame read(Field game, int seats);
}
