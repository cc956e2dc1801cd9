package org.weakmediator.session.results;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A player's suggestion, as she is shown it.
 *
 * @param action null if she opted out or sent no report
 * @param details any further fields that the kind of game gives her
 */
public record OwnSuggestion(int seat, @Nullable String action, Map<String, Object> details) {
    @Override
    public String toString() {
        return "OwnSuggestion[private]";
    }
}
