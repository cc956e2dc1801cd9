package org.weakmediator.session.results;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A player's suggestion, as she is shown it.
 *
 * @param action null if she opted out or sent no report
 * @param regretBound the most that she can gain by switching; null with no action, or if the result was stored without
 *     bounds
 * @param details any further fields that the kind of game gives her
 */
public record OwnSuggestion(
        int seat, @Nullable String action, @Nullable Double regretBound, Map<String, Object> details) {
    @Override
    public String toString() {
        return "OwnSuggestion[private]";
    }
}
