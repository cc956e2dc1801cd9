package org.weakmediator.session.results;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A player's suggestion, as she is shown it.
 *
 * @param action null after ⊥ or silence
 * @param details any further fields that her kind of game gives her
 */
public record OwnSuggestion(int seat, @Nullable String action, Map<String, Object> details) {
    @Override
    public String toString() {
        return "OwnSuggestion[private]";
    }
}
