package org.weakmediator.game;

import java.util.List;
import tools.jackson.core.JsonParser;

/** A game read from JSON, whose types are read from JSON too. */
public interface DescribedGame extends Game {
    /** The {@code kind} that names it in a session. */
    String kind();

    TraitReader newTraitReader();

    /** Reads the fields that one kind of game adds to a type, and holds them to the limits. Used by one thread. */
    interface TraitReader {
        /** The names of those fields. */
        List<String> fields();

        /** Forgets the previous type. */
        void reset();

        /** Reads the value, never null, that the parser is on. The path names the type. */
        void read(String field, JsonParser parser, String path);

        /** Fills in defaults and returns the traits, in an array that the next call may reuse. */
        double[] finish(String path);
    }
}
