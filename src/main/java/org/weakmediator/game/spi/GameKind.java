package org.weakmediator.game.spi;

import java.util.List;
import org.weakmediator.game.json.Field;
import tools.jackson.databind.JsonNode;

/**
 * A family of games, such as {@code congestion}: its name in a session's {@code game.kind}, and how to size up and read
 * such a game from JSON.
 *
 * <p>A kind is registered by a line in {@code GameKinds}, or from outside the project by a line in
 * {@code META-INF/services}.
 */
public interface GameKind {
    /** The name by which a session's {@code game.kind} selects this kind. */
    String id();

    /**
     * Counts the lists that a server limits, so that a game that is too large is refused before it is built.
     *
     * @param game not yet checked, so any field may be missing or of the wrong type
     */
    List<GameSize> sizes(JsonNode game);

    /**
     * Builds a game from this kind's own fields, and writes their defaults into the JSON. The caller reads {@code kind}
     * and {@code unit}, and afterwards refuses the game's unknown fields.
     *
     * @throws org.weakmediator.game.InvalidInputException for a field that is wrong in itself
     * @throws org.weakmediator.game.UnsupportedProblemException for a valid game that the engine will not take
     */
    SessionGame read(Field game, int seats);
}
