package org.weakmediator.game.spi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The stored suggestions of some consecutive seats, opened for reading. An {@code offset} counts seats from the page's
 * first, which is 0.
 */
public interface SuggestionPage {
    /** The seat's suggestion as the text that a player reads, or null if she opted out or never reported. */
    @Nullable
    String action(int offset);

    /** The seat's own regret bound. Null if she has no suggestion, or the page was stored without bounds. */
    default @Nullable Double regretBound(int offset) {
        return null;
    }

    /** Further JSON fields for a player who asks for her own suggestion, such as the steps of her route. */
    default Map<String, Object> details(int offset) {
        return Map.of();
    }
}
