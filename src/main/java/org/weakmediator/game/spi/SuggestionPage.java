package org.weakmediator.game.spi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stored suggestions of some consecutive seats, opened for reading. An offset counts from the page's first seat. */
public interface SuggestionPage {
    /** The action as a player reads it. Null after ⊥ or silence. */
    @Nullable
    String action(int offset);

    /** Further JSON fields for a player who asks for her own suggestion, such as the steps of her route. */
    default Map<String, Object> details(int offset) {
        return Map.of();
    }
}
