package org.weakmediator.game;

import java.util.List;
import tools.jackson.core.JsonParser;

/** A game that was read from JSON, and whose players' types a {@link TypeReader} reads from JSON too. */
public interface DescribedGame extends Game {
    /** The family that the game belongs to, as a session's {@code game.kind} names it: "congestion", for example. */
    String kind();

    /** A new reader for the fields that this kind of game adds to a type. Each {@link TypeReader} has its own. */
    TraitReader newTraitReader();

    /**
     * Reads a type's traits, the fields that one kind of game adds to it, and holds them to the game's limits. For each
     * type the calls are {@link #reset}, {@link #read} for each field given, and {@link #finish}. Used by one thread.
     */
    interface TraitReader {
        /** The names of the JSON fields that it reads, such as {@code weight}. */
        List<String> fields();

        /** Forgets the previous type. */
        void reset();

        /**
         * Reads one field's value, and leaves the parser on that value's last token.
         *
         * @param field one of {@link #fields}
         * @param parser on the value's first token, which is never a JSON null
         * @param path names the type in errors
         * @throws InvalidInputException for a value that is malformed or outside the game's limits
         */
        void read(String field, JsonParser parser, String path);

        /**
         * Fills in defaults and returns the traits, in an array that the next type may reuse.
         *
         * @param path names the type in errors
         * @throws InvalidInputException for a trait that is outside the game's limits
         */
        double[] finish(String path);
    }
}
